package dev.assay.jackson.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.assay.Encoder;
import dev.assay.Patch;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Makes a mapper of Jackson 2 write encodable types through their encoders. */
public final class Jackson2Encoders extends Module {
  private final boolean forResponses;

  /**
   * Begins the module.
   *
   * @param forResponses whether secrets are left out, and a {@code Patch} outside an encodable type
   *     is left to the mapper
   */
  public Jackson2Encoders(boolean forResponses) {
    this.forResponses = forResponses;
  }

  @Override
  public String getModuleName() {
    return "AssayEncoders";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    Encoder<Object> encoder = ValueWriter.encoder(!forResponses);
    context.addSerializers(new Finder(new Values(encoder, null), !forResponses));
    context.addKeySerializers(new Finder(new Keys(encoder), false));
    if (!forResponses) {
      context
          .configOverride(Patch.class)
          .setIncludeAsProperty(JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, null));
    }
  }

  private static final class Finder extends Serializers.Base implements Serializable {
    private static final long serialVersionUID = 1;

    private final Encoding values;
    private final boolean patches;

    Finder(Encoding values, boolean patches) {
      this.values = values;
      this.patches = patches;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      Class<?> raw = type.getRawClass();
      return raw == Patch.class && patches
          ? new PatchSerializer()
          : ValueWriter.writes(raw) ? values : null;
    }
  }

  /** Turns an encoder's refusal into Jackson's own exception. */
  private abstract static class Encoding extends JsonSerializer<Object> implements Serializable {
    private static final long serialVersionUID = 1;

    final Encoder<Object> encoder;

    Encoding(Encoder<Object> encoder) {
      this.encoder = encoder;
    }

    abstract void write(Object value, JsonGenerator out) throws IOException;

    @Override
    public final void serialize(Object value, JsonGenerator out, SerializerProvider context)
        throws IOException {
      try {
        write(value, out);
      } catch (IllegalArgumentException e) {
        throw JsonMappingException.from(out, e.getMessage(), e);
      }
    }
  }

  private static final class Values extends Encoding {
    private static final long serialVersionUID = 1;

    /** What renames the keys of an unwrapped value, or null. */
    private final transient @Nullable NameTransformer unwrapping;

    Values(Encoder<Object> encoder, @Nullable NameTransformer unwrapping) {
      super(encoder);
      this.unwrapping = unwrapping;
    }

    @Override
    void write(Object value, JsonGenerator out) throws IOException {
      ValueWriter writer = new Jackson2ValueWriter(out);
      if (unwrapping == null) {
        writer.write(encoder.toTree(value));
      } else {
        writer.writeEntries(encoder.toTree(value), unwrapping::transform);
      }
    }

    @Override
    public JsonSerializer<Object> unwrappingSerializer(NameTransformer names) {
      return new Values(encoder, names);
    }

    @Override
    public boolean isUnwrappingSerializer() {
      return unwrapping != null;
    }
  }

  private static final class Keys extends Encoding {
    private static final long serialVersionUID = 1;

    Keys(Encoder<Object> encoder) {
      super(encoder);
    }

    @Override
    void write(Object key, JsonGenerator out) throws IOException {
      out.writeFieldName(ValueWriter.keyOf(key, encoder));
    }
  }

  private static final class PatchSerializer extends JsonSerializer<Patch<?>> {
    @Override
    public boolean isEmpty(SerializerProvider context, Patch<?> patch) {
      return !patch.isPresent();
    }

    @Override
    public void serialize(Patch<?> patch, JsonGenerator out, SerializerProvider context)
        throws IOException {
      if (!patch.isPresent()) {
        context.reportMappingProblem(ValueWriter.ABSENT_PATCH);
      }
      context.defaultSerializeValue(ValueWriter.contentOf(patch), out);
    }
  }
}
