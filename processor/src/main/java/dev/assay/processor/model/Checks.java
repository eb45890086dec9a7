package dev.assay.processor.model;

import dev.assay.spi.Normaliser;
import dev.assay.spi.Rule;
import dev.assay.spi.Scalar;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the built-in constraints on one type use ask for.
 *
 * @param notation how the value is read and written, or null for the usual way of its type
 * @param offer what the issue for an unknown name of an enum lists, or null for all constants
 * @param normalisers in the order to apply
 * @param rules each with the user's message if there is one
 * @param minSize the least size of text or of a container that can pass
 * @param maxSize the greatest such size, or {@link Integer#MAX_VALUE}
 */
public record Checks(
    @Nullable Notation notation,
    @Nullable Offer offer,
    List<Normalisation> normalisers,
    List<Check> rules,
    int minSize,
    int maxSize) {
  public static final Checks NONE =
      new Checks(null, null, List.of(), List.of(), 0, Integer.MAX_VALUE);

  /** The reader that replaces the type's own, or null. */
  public @Nullable Call<Scalar<?>> reader() {
    return notation == null ? null : notation.reader();
  }

  /** The call for the encoder that replaces the type's own, or null. */
  public @Nullable Call<?> writer() {
    return notation == null ? null : notation.writer();
  }

  /** Whether strict input is read in another way than the type's usual one. */
  public boolean changesStrictInput() {
    return notation != null && !notation.onlyRespells();
  }

  /** The constants of an enum that a constraint allows, and its message, which may be empty. */
  public record Offer(List<String> names, String message) {}

  /** One normaliser, and the call that applies it to a value of the type. */
  public record Normalisation(Normaliser normaliser, Call<UnaryOperator<Object>> call) {}

  /**
   * One rule.
   *
   * @param label the annotation, such as {@code Min}, for errors and the names of constants
   */
  public record Check(String label, Call<Rule> call, Needs needs) {
    public boolean usesClock() {
      return needs == Needs.CLOCK;
    }
  }

  /** What a rule must have beside the finished value. */
  public enum Needs {
    NOTHING,
    /** The current time, so that the build cannot know its result. */
    CLOCK,
    /** The repeated items, which a set has dropped. */
    REPEATS
  }
}
