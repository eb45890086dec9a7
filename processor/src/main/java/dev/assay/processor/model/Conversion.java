package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import org.jspecify.annotations.Nullable;

/**
 * How a value is made for another library's annotation, in place of a user's transformer.
 *
 * @param member the method or component that the kind names; otherwise empty
 * @param writer the {@code @JsonValue} method of an enum, or null
 */
public record Conversion(Kind kind, String member, @Nullable String writer) {
  /** The class in {@code assay-jackson-common} that reads a {@link Kind#MAPPER} component. */
  public static final ClassName MAPPED_COMPONENT =
      ClassName.get("dev.assay.jackson.common", "MappedComponent");

  /** The ways to make the value. */
  public enum Kind {
    /** The enum's {@code @JsonCreator} method is called. */
    CREATOR,
    /** The constant is found whose {@code @JsonValue} method returns the input. */
    CONSTANT,
    /** A framework supplies the finished object, such as an uploaded file. */
    SUPPLIED,
    /** The application's mapper reads the record's component. */
    MAPPER
  }
}
