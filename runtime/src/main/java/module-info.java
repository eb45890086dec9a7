import org.jspecify.annotations.NullMarked;

/** Results, issues and inputs in {@code dev.assay}; what generated code calls in {@code spi}. */
@NullMarked
@SuppressWarnings("exports") // Requiring JSpecify transitively would force it on every user.
module dev.assay {
  requires transitive dev.assay.annotations;
  requires static org.jspecify;

  exports dev.assay;
  exports dev.assay.spi;
}
