package dev.assay.processor.read;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Facts about a type that only its syntax tree has, and each compiler exposes differently. */
interface SourceText {
  static SourceText of(ProcessingEnvironment environment) {
    try {
      return new JavacSourceText(unwrapped(environment));
    } catch (IllegalArgumentException | NoClassDefFoundError notJavac) {
      return new EclipseSourceText();
    }
  }

  /** Gradle wraps the compiler's environment, and javac gives its trees only for its own. */
  private static ProcessingEnvironment unwrapped(ProcessingEnvironment environment) {
    try {
      Field delegate = environment.getClass().getDeclaredField("delegate");
      return delegate.trySetAccessible()
              && delegate.get(environment) instanceof ProcessingEnvironment inner
          ? unwrapped(inner)
          : environment;
    } catch (ReflectiveOperationException notWrapped) {
      return environment;
    }
  }

  /** Returns false only if a record's constructor surely keeps a component as it is given. */
  boolean mayReplace(TypeElement record, String component);

  /**
   * Returns false only if a record's constructor surely does nothing with a component but store it.
   */
  default boolean mayUse(TypeElement record, String component) {
    return mayReplace(record, component);
  }

  /** Returns false only if a type surely comes from a class file. */
  default boolean hasSource(TypeElement type) {
    return true;
  }

  /**
   * Maps a field's name to an annotation on it that cannot be resolved yet. The empty key stands
   * for the rest of the type. Only javac needs this, since it drops such annotations from elements.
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
