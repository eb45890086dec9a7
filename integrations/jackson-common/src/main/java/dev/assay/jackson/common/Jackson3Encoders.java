package dev.assay.jackson.common;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.Encoder;
import dev.assay.Patch;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.util.NameTransformer;

/** Makes a mapper of Jackson 3 write encodable types through their encoders. */
public final class Jackson3Encoders extends JacksonModule {
  private final boolean forResponses;

  /**
   * Begins the module.
   *
   * @param forResponses whether secrets are left out, and a {@code Patch} outside an encodable type
   *     is left to the mapper
   */
  public Jackson3Encoders(boolean forResponses) {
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
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      Class<?> raw = type.getRawClass();
      return raw == Patch.class && patches
          ? new PatchSerializer()
          : ValueWriter.writes(raw) ? values : null;
    }

    @Override
    public @Nullable ValueSerializer<?> findEnumSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      return findSerializer(config, type, bean, format);
    }
  }

  /** Turns an encoder's refusal into Jackson's own exception. */
  private abstract static class Encoding extends ValueSerializer<Object> implements Serializable {
    private static final long serialVersionUID = 1;

    final Encoder<Object> encoder;

    Encoding(Encoder<Object> encoder) {
      this.encoder = encoder;
    }

    abstract void write(Object value, JsonGenerator out) throws IOException;

    @Override
    public final void serialize(Object value, JsonGenerator out, SerializationContext context) {
      try {
        write(value, out);
      } catch (IllegalArgumentException | IOException e) {
        throw DatabindException.from(out, e.getMessage(), e);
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
      ValueWriter writer = new Jackson3ValueWriter(out);
      if (unwrapping == null) {
        writer.write(encoder.toTree(value));
      } else {
        writer.writeEntries(encoder.toTree(value), unwrapping::transform);
      }
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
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
    void write(Object key, JsonGenerator out) {
      out.writeName(ValueWriter.keyOf(key, encoder));
    }
  }

  private static final class PatchSerializer extends ValueSerializer<Patch<?>> {
    @Override
    public boolean isEmpty(SerializationContext context, Patch<?> patch) {
      return !patch.isPresent();
    }

    @Override
    public void serialize(Patch<?> patch, JsonGenerator out, SerializationContext context) {
      if (!patch.isPresent()) {
        context.reportMappingProblem(ValueWriter.ABSENT_PATCH);
      }
      context.writeValue(out, ValueWriter.contentOf(patch));
    }
  }
}
