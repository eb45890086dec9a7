/** The annotations that describe a parseable record. */
module dev.assay.annotations {
  exports dev.assay.annotations;
}
