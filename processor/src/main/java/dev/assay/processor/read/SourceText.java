package dev.assay.processor.read;

import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Facts about a type that only its syntax tree has, and each compiler exposes differently. */
interface SourceText {
  static SourceText of(ProcessingEnvironment environment) {
    try {
      return new JavacSourceText(environment);
    } catch (IllegalArgumentException | NoClassDefFoundError notJavac) {
      return new EclipseSourceText();
    }
  }

  /**
   * Returns the name of an annotation that cannot be found yet, by the field that has it; the key
   * is empty for the rest of the type. Only javac hides them.
   */
  default Map<String, String> unresolvedAnnotations(TypeElement type) {
    return Map.of();
  }

  /**
   * Returns a sealed type's members as its permits clause has them, or else as its file does.
   * Without a clause, compilers list them in the order of their first use.
   */
  List<TypeElement> inWrittenOrder(TypeElement sealed, List<TypeElement> members);
}
