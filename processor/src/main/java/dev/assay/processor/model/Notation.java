package dev.assay.processor.model;

import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * How an annotation has a built-in type read and written, in place of the type's usual way.
 *
 * @param writer gives the encoder, or null if the reader also reads what the usual encoder writes
 * @param onlyRespells whether the reader differs from the usual one only in the spellings that
 *     coercion takes
 * @param unprintablePattern a date pattern that can be read but not written, or null
 */
public record Notation(
    Call<Scalar<?>> reader,
    @Nullable Call<?> writer,
    boolean onlyRespells,
    @Nullable String unprintablePattern) {

  public static Notation of(Call<Scalar<?>> reader, Call<?> writer) {
    return new Notation(reader, writer, false, null);
  }

  /** Returns a notation that is written in the usual way. */
  public static Notation reading(Call<Scalar<?>> reader) {
    return new Notation(reader, null, false, null);
  }

  /** Returns a notation that only adds spellings for coercion. */
  public static Notation respelling(Call<Scalar<?>> reader) {
    return new Notation(reader, null, true, null);
  }
}
