module closed {
  requires dev.assay;
  requires library;
}
