package dev.assay.parser;

import dev.assay.annotations.Parseable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The generated parser, validator or encoder of each type. An entry is stored with its type, so no
 * class loader leaks.
 */
public final class Registry extends ClassValue<AtomicReference<@Nullable Object>> {
  public static final Registry PARSERS = new Registry("Parser");
  public static final Registry VALIDATORS = new Registry("Validator");
  public static final Registry ENCODERS = new Registry("Encoder");

  /** Marks a failed look-up. It is of the JDK's class, since it may be stored with a JDK type. */
  private static final Object MISSING = false;

  private final String suffix;

  private Registry(String suffix) {
    this.suffix = suffix;
  }

  @Override
  protected AtomicReference<@Nullable Object> computeValue(Class<?> type) {
    return new AtomicReference<>();
  }

  public void add(Class<?> type, Object generated) {
    get(type).set(generated);
  }

  /** Loads the generated class, which adds itself here; so its package need not be open. */
  public @Nullable Object find(Class<?> type) {
    if (!type.isRecord() && !type.isEnum() && !type.isSealed()) {
      return null;
    }
    AtomicReference<@Nullable Object> entry = get(type);
    if (entry.get() == null) {
      String prefix = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
      try {
        Class.forName(prefix + generatedName(type) + suffix, true, type.getClassLoader());
      } catch (ClassNotFoundException e) {
        entry.compareAndSet(null, MISSING);
      }
    }
    Object generated = entry.get();
    return MISSING.equals(generated) ? null : generated;
  }

  /** Like {@link #find}, but throws an exception that says what to do if there is none. */
  public Object require(Class<?> type) {
    Object generated = find(type);
    if (generated == null) {
      throw missing(type);
    }
    return generated;
  }

  /** Returns whether the type has {@code @Parseable}, or is a record that one covers. */
  public static boolean isDeclaredParseable(Class<?> type) {
    if (!type.isRecord()) {
      return type.isAnnotationPresent(Parseable.class);
    }
    for (Class<?> outer = type; outer != null; outer = outer.getDeclaringClass()) {
      if (outer.isAnnotationPresent(Parseable.class) || isUnionMember(outer)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnionMember(Class<?> type) {
    for (Class<?> union : type.getInterfaces()) {
      if (union.isSealed()
          && (union.isAnnotationPresent(Parseable.class) || isUnionMember(union))) {
        return true;
      }
    }
    return false;
  }

  private static String generatedName(Class<?> type) {
    Parseable settings = type.getAnnotation(Parseable.class);
    if (settings != null && !settings.generatedName().isEmpty()) {
      return settings.generatedName();
    }
    String name = type.getSimpleName();
    for (Class<?> outer = type.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      name = outer.getSimpleName() + "_" + name;
    }
    return name;
  }

  static IllegalArgumentException missing(Class<?> type) {
    String advice;
    if (type.isLocalClass()) {
      advice = "it is declared inside a method, where no processor sees it. Move it out";
    } else if (isDeclaredParseable(type)) {
      advice =
          "it is @Parseable, but Assay's annotation processor did not run. Put assay-processor on"
              + " the processor path (Maven: annotationProcessorPaths, Gradle:"
              + " annotationProcessor); from JDK 23, a processor on the class path is not run";
    } else {
      advice = "make it a record or a sealed interface of records, and annotate it with @Parseable";
    }
    return new IllegalArgumentException(type.getName() + " has no parser or validator: " + advice);
  }
}
