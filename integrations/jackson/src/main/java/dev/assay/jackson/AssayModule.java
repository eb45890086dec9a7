package dev.assay.jackson;

import dev.assay.Issue;
import dev.assay.IssuePath;
import dev.assay.Options;
import dev.assay.jackson.common.Jackson3Encoders;
import dev.assay.jackson.common.Mapper;
import java.io.Serializable;
import java.util.Objects;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.module.SimpleSerializers;
import tools.jackson.databind.ser.std.ToStringSerializer;

/**
 * Makes a mapper read parseable types with their generated parsers, wherever they occur: at the
 * root, in other classes, in containers and as map keys. An invalid value is an {@link
 * InvalidValueException}, unless it is declared as a {@code Result<T>}. The module also writes
 * encodable types through their encoders, a {@code Patch} in its three states, and an {@link Issue}
 * as its {@link Issue#toMap()}.
 */
public final class AssayModule extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1;

  /** The options of every parse. */
  private final Options options;

  /** Parses with the default options. */
  public AssayModule() {
    this(Options.defaults());
  }

  /** Parses with these options. Their limits hold for each outermost parseable value. */
  public AssayModule(Options options) {
    this.options = Objects.requireNonNull(options);
  }

  @Override
  public String getModuleName() {
    return "Assay";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    // The mapper does not exist yet, but its builder makes an equal one.
    MapperBuilder<?, ?> builder = (MapperBuilder<?, ?>) context.getOwner();
    ParseableDeserializers deserializers =
        new ParseableDeserializers(Mapper.addTo(options, builder::build));
    context.addDeserializers(deserializers);
    context.addKeyDeserializers(deserializers);
    SimpleSerializers serializers = new SimpleSerializers();
    serializers.addSerializer(Issue.class, new IssueSerializer());
    serializers.addSerializer(IssuePath.class, ToStringSerializer.instance);
    context.addSerializers(serializers);
    new Jackson3Encoders(true, true).setupModule(context);
  }

  private static final class IssueSerializer extends ValueSerializer<Issue> {
    @Override
    public void serialize(Issue issue, JsonGenerator out, SerializationContext context) {
      context.writeValue(out, issue.toMap());
    }
  }
}
