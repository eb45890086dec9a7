import org.jspecify.annotations.NullMarked;

/** Results, issues and inputs in {@code dev.assay}; what generated code calls in {@code spi}. */
@NullMarked
module dev.assay {
  requires transitive dev.assay.annotations;
  requires static org.jspecify;

  exports dev.assay;
  exports dev.assay.spi;
}
