package dev.assay.endpoint;

/** The ways to serve the order. */
enum Setup {
  /** Neither parses nor checks, and so shows what Tomcat and Spring cost by themselves. */
  BYTES("/bytes", Setup.WITHOUT_ASSAY),
  /** Jackson and Hibernate Validator. */
  STOCK("/jakarta", Setup.WITHOUT_ASSAY),
  /** The same record as {@link #STOCK}, adopted. */
  DROP_IN("/jakarta", "--assay.drop-in=true"),
  /** Assay's parser and encoder. */
  ASSAY("/assay", "--assay.drop-in=false");

  private static final String WITHOUT_ASSAY =
      "--spring.autoconfigure.exclude=dev.assay.springboot.AssayAutoConfiguration";

  final String path;
  final String property;

  Setup(String path, String property) {
    this.path = path;
    this.property = property;
  }
}
