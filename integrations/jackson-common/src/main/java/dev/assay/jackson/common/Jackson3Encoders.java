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
import tools.jackson.databind.BeanProperty;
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
  private final boolean withSecrets;
  private final boolean withPatches;

  /**
   * Begins the module.
   *
   * @param withPatches whether a {@code Patch} is written in its three states in any class
   */
  public Jackson3Encoders(boolean withSecrets, boolean withPatches) {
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
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      Class<?> raw = type.getRawClass();
      if (!TreeOutput.writes(raw)) {
        return raw == Patch.class && withPatches ? new PatchSerializer() : null;
      }
      Encoder<Object> byClass = TreeOutput.encoder(withSecrets);
      if (keys) {
        return new Keys(byClass);
      }
      Encoder<Object> own = TreeOutput.encoder(Jackson3Types.reflect(type), withSecrets);
      // Type arguments are known only where they are declared.
      return new Values(own != null && type.hasGenericTypes() ? own : byClass, own, raw, null);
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
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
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
      TreeOutput writer = new Jackson3TreeOutput(out);
      if (unwrapping == null) {
        writer.write(encoder.toTree(value));
      } else {
        writer.writeEntries(encoder.toTree(value), unwrapping::transform);
      }
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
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
    void write(Object key, JsonGenerator out) {
      out.writeName(TreeOutput.keyOf(key, encoder));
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
        context.reportMappingProblem(TreeOutput.ABSENT_PATCH);
      }
      Object content = TreeOutput.contentOf(patch);
      if (content == null) {
        TreeOutput.requireNulls(out);
      }
      context.writeValue(out, content);
    }
  }
}
