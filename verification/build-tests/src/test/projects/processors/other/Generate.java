package other;

/** Asks for a source file in the package {@code late}. */
public @interface Generate {
  String name();

  String source();
}
