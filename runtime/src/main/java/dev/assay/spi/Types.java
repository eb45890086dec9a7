package dev.assay.spi;

import dev.assay.parser.Registry;

/** Tells an integration which classes to hand to Assay. */
public final class Types {
  private Types() {}

  /**
   * Returns whether the class has a generated parser, or should have one: it has
   * {@code @Parseable}, or is covered by that of an enclosing type or a union.
   *
   * <p>The answer is true even if the annotation processor did not run. Looking the parser up then
   * fails with advice, which is safer than letting another library build the value unchecked.
   */
  public static boolean isParseable(Class<?> type) {
    if (Registry.VALIDATORS.find(type) != null) {
      return true;
    }
    // If the processor has run on the enclosing type, it has left this record out on purpose.
    Class<?> outer = type.getDeclaringClass();
    return Registry.isDeclaredParseable(type)
        && (outer == null || Registry.VALIDATORS.find(outer) == null);
  }

  /** Returns whether the class is parseable and has a generated encoder. */
  public static boolean isEncodable(Class<?> type) {
    return Registry.ENCODERS.find(type) != null;
  }
}
