package dev.assay.processor.pattern;

/** Abandons a step of compilation; the pattern is then left to {@code java.util.regex}. */
final class NoAutomatonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  NoAutomatonException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  static NoAutomatonException tooManyStates() {
    return new NoAutomatonException("too many states");
  }

  String reason() {
    return reason;
  }
}
