package dev.assay.jackson.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.assay.Encoder;
import dev.assay.Patch;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Makes a mapper of Jackson 2 write encodable types through their encoders. */
public final class Jackson2Encoders extends Module {
  private final boolean withSecrets;
  private final boolean withPatches;

  /**
   * Begins the module.
   *
   * @param withPatches whether a {@code Patch} is written in its three states in any class
   */
  public Jackson2Encoders(boolean withSecrets, boolean withPatches) {
    this.withSecrets = withSecrets;
    this.withPatches = withPatches;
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
    context.addSerializers(new Finder(withSecrets, withPatches, false));
    context.addKeySerializers(new Finder(withSecrets, false, true));
    if (withPatches) {
      context
          .configOverride(Patch.class)
          .setIncludeAsProperty(JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, null));
    }
  }

  private static final class Finder extends Serializers.Base implements Serializable {
    private static final long serialVersionUID = 1;

    private final boolean withSecrets;
    private final boolean withPatches;
    private final boolean keys;

    Finder(boolean withSecrets, boolean withPatches, boolean keys) {
      this.withPatches = withPatches;
      this.withSecrets = withSecrets;
      this.keys = keys;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      Class<?> raw = type.getRawClass();
      if (!TreeOutput.writes(raw)) {
        return raw == Patch.class && withPatches ? new PatchSerializer() : null;
      }
      Encoder<Object> byClass = TreeOutput.encoder(withSecrets);
      if (keys) {
        return new Keys(byClass);
      }
      Encoder<Object> own = TreeOutput.encoder(Jackson2Types.reflect(type), withSecrets);
      // Type arguments are known only where they are declared.
      return new Values(own != null && type.hasGenericTypes() ? own : byClass, own, raw, null);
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

  private static final class Values extends Encoding implements ContextualSerializer {
    private static final long serialVersionUID = 1;

    /** The encoder for a property that is declared as this very class, or null. */
    private final @Nullable Encoder<Object> own;

    private final Class<?> type;

    /** What renames the keys of an unwrapped value, or null. */
    private final transient @Nullable NameTransformer unwrapping;

    Values(
        Encoder<Object> encoder,
        @Nullable Encoder<Object> own,
        Class<?> type,
        @Nullable NameTransformer unwrapping) {
      super(encoder);
      this.own = own;
      this.type = type;
      this.unwrapping = unwrapping;
    }

    /** A member of a union has its tag unless it is declared as itself, and so read without. */
    @Override
    public JsonSerializer<?> createContextual(
        SerializerProvider context, @Nullable BeanProperty property) {
      JavaType declared = property == null ? null : property.getType();
      while (declared != null && declared.getContentType() != null) {
        declared = declared.getContentType();
      }
      return own != null && declared != null && declared.hasRawClass(type)
          ? new Values(own, own, type, unwrapping)
          : this;
    }

    @Override
    void write(Object value, JsonGenerator out) throws IOException {
      TreeOutput writer = new Jackson2TreeOutput(out);
      if (unwrapping == null) {
        writer.write(encoder.toTree(value));
      } else {
        writer.writeEntries(encoder.toTree(value), unwrapping::transform);
      }
    }

    @Override
    public JsonSerializer<Object> unwrappingSerializer(NameTransformer names) {
      return new Values(encoder, own, type, names);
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
      out.writeFieldName(TreeOutput.keyOf(key, encoder));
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
        context.reportMappingProblem(TreeOutput.ABSENT_PATCH);
      }
      Object content = TreeOutput.contentOf(patch);
      if (content == null) {
        TreeOutput.requireNulls(out);
      }
      context.defaultSerializeValue(content, out);
    }
  }
}
