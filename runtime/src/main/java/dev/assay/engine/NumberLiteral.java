package dev.assay.engine;

/** A number as JSON text writes it, where {@code 2.0} and {@code 1e3} are whole. */
public record NumberLiteral(String text) {
  /** Returns whether it is written without a fraction or an exponent. */
  public boolean isInteger() {
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
  }

  @Override
  public String toString() {
    return text;
  }
}
