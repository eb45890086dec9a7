package dev.assay.processor.catalogue;

/** An entry of the catalogue. */
public interface Problem {
  /** The stable name of its kind: {@code range} is shown as {@code [assay.range]}. */
  String tag();

  /** What is wrong and how to mend it, with {@code %s} for each argument. */
  String template();

  default boolean isWarning() {
    return false;
  }
}
