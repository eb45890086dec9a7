package dev.assay.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.assay.Issue;
import dev.assay.IssuePath;
import dev.assay.Options;
import dev.assay.jackson.common.Jackson2Encoders;
import dev.assay.jackson.common.Mapper;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;

/**
 * Makes a mapper of Jackson 2 read parseable types with their generated parsers, wherever they
 * occur. An invalid value is an {@link InvalidValueException}, unless it is declared as a {@code
 * Result<T>}. The module also writes encodable types through their encoders, a {@code Patch} in its
 * three states, and an {@link Issue} as its {@link Issue#toMap()}.
 */
public final class AssayModule extends Module implements Serializable {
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
    ParseableDeserializers deserializers =
        new ParseableDeserializers(Mapper.addTo(options, context::<ObjectMapper>getOwner));
    context.addDeserializers(deserializers);
    context.addKeyDeserializers(deserializers);
    SimpleSerializers serializers = new SimpleSerializers();
    serializers.addSerializer(Issue.class, new IssueSerializer());
    serializers.addSerializer(IssuePath.class, ToStringSerializer.instance);
    context.addSerializers(serializers);
    new Jackson2Encoders(true, true).setupModule(context);
  }

  private static final class IssueSerializer extends JsonSerializer<Issue> {
    @Override
    public void serialize(Issue issue, JsonGenerator out, SerializerProvider context)
        throws IOException {
      context.defaultSerializeValue(issue.toMap(), out);
    }
  }
}
