package dev.assay.testing;

/** A valid input, and the value that the parser made of it. */
record Document<T>(Node root, T value) {
  String json() {
    String json = Json.write(root);
    if (json == null) {
      throw new IllegalStateException(
          "A value that was given cannot be written as JSON. Give what JSON would hold there:"
              + " text, a number, a boolean, a list or a map");
    }
    return json;
  }
}
