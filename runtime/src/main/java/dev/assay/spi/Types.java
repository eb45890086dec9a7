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
    return Registry.VALIDATORS.find(type) != null || Registry.isDeclaredParseable(type);
  }

  /** Returns whether the class is parseable and has a generated encoder. */
  public static boolean isEncodable(Class<?> type) {
    return Registry.ENCODERS.find(type) != null;
  }
}
