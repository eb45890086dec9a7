package dev.assay.spi;

import org.jspecify.annotations.Nullable;

/** Reads a union's member that stands beside its tag, as in {@code {"type": …, "data": …}}. */
public final class Envelopes {
  private Envelopes() {}

  /**
   * Reads the object whose tag {@link Cursor#readTag} has just found.
   *
   * @param envelope has one component, the content
   * @param empty whether the member has no components, so that its content may be absent or null
   */
  @SuppressWarnings("NullAway") // filled only hands back its argument, null or not.
  public static <T> @Nullable T readContent(
      Cursor in, Keys envelope, BaseParser<? extends T> member, boolean empty) {
    Fields fields = in.fields(envelope);
    if (fields == null) {
      return null;
    }
    T value = null;
    boolean given = false;
    while (fields.next()) {
      given = !(empty && in.readNull());
      value = given ? member.read(in) : null;
    }
    if (empty && (!given || fields.isAbsent(0))) {
      value = fields.filled(0, member.read(fields.fallback("{}", true)));
    }
    return fields.end() ? value : null;
  }
}
