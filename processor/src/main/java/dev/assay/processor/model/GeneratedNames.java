package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * The name of a type, and those of the classes that are generated for it.
 *
 * @param baseName what the generated classes' simple names begin with
 * @param encodable whether there is an encoder
 */
public record GeneratedNames(ClassName type, String baseName, boolean encodable) {
  /** An empty {@code generatedName} stands for the type's own, as {@code Outer_Inner}. */
  public static GeneratedNames of(ClassName type, String generatedName, boolean encodable) {
    return new GeneratedNames(
        type,
        generatedName.isEmpty() ? String.join("_", type.simpleNames()) : generatedName,
        encodable);
  }

  public ClassName parser() {
    return named("Parser");
  }

  public ClassName validator() {
    return named("Validator");
  }

  public ClassName encoder() {
    return named("Encoder");
  }

  /** Returns the classes that are generated. */
  public List<ClassName> all() {
    return encodable ? List.of(parser(), validator(), encoder()) : List.of(parser(), validator());
  }

  private ClassName named(String suffix) {
    return ClassName.get(type.packageName(), baseName + suffix);
  }
}
