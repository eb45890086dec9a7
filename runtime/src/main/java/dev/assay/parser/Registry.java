package dev.assay.parser;

import dev.assay.annotations.Parseable;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The generated classes of each type. They are kept with the type, so no class loader leaks. */
public final class Registry extends ClassValue<AtomicReferenceArray<Object>> {
  public static final int PARSER = 0;
  public static final int VALIDATOR = 1;

  private static final Registry ALL = new Registry();

  private Registry() {}

  @Override
  protected AtomicReferenceArray<Object> computeValue(Class<?> type) {
    return new AtomicReferenceArray<>(2);
  }

  public static void add(Class<?> type, int kind, Object generated) {
    ALL.get(type).set(kind, generated);
  }

  /** Loads the generated class, which adds itself; so its package need not be open. */
  static @Nullable Object find(Class<?> type, int kind) {
    AtomicReferenceArray<Object> known = ALL.get(type);
    if (known.get(kind) == null && (type.isRecord() || type.isSealed() || type.isEnum())) {
      String name = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
      name += stem(type) + (kind == PARSER ? "Parser" : "Validator");
      try {
        Class.forName(name, true, type.getClassLoader());
      } catch (ClassNotFoundException e) {
        return null;
      }
    }
    return known.get(kind);
  }

  private static String stem(Class<?> type) {
    Parseable settings = type.getAnnotation(Parseable.class);
    if (settings != null && !settings.generatedName().isEmpty()) {
      return settings.generatedName();
    }
    String stem = type.getSimpleName();
    for (Class<?> outer = type.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      stem = outer.getSimpleName() + "_" + stem;
    }
    return stem;
  }
}
