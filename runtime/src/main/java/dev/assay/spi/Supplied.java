package dev.assay.spi;

import dev.assay.Issue;
import dev.assay.Options;
import org.jspecify.annotations.Nullable;

/**
 * Objects that a framework supplies beside the text of an input, such as uploaded files. The input
 * holds a stand-in for each, and an instance of this is in the options' context.
 */
public interface Supplied {
  /** Returns the object that a text stands for, or null if it stands for none. */
  @Nullable Object find(String standIn);

  /** Reads a value that no text can spell: an instance in a tree, or what a stand-in stands for. */
  static <T> @Nullable T read(Cursor in, Class<? super T> type) {
    Object value = in.readInstance(type);
    if (value == null) {
      String text = in.readString();
      Options options = UserRules.options(in.issues());
      value =
          text != null && options.hasContext(Supplied.class)
              ? options.context(Supplied.class).find(text)
              : null;
      if (text != null && !type.isInstance(value)) {
        in.issues()
            .report(
                Issue.INVALID_TYPE,
                "invalid_type",
                null,
                "expected",
                type.getSimpleName(),
                "received",
                "string");
        return null;
      }
    }
    @SuppressWarnings("unchecked") // The framework has made it for the component's declared type.
    T supplied = (T) value;
    return supplied;
  }
}
