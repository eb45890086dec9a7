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
 * @param reader reads the value in place of its type's own reader, or null
 * @param writer gives the encoder that writes what that reader reads, or null for the type's own
 * @param offer what the issue for an unknown name of an enum lists, or null for all constants
 * @param normalisers in the order to apply
 * @param rules each with the user's message if there is one
 * @param minSize the least size of text or of a container that can pass
 */
public record Checks(
    @Nullable Call<Scalar<?>> reader,
    @Nullable Call<?> writer,
    @Nullable Offer offer,
    List<Normalisation> normalisers,
    List<Check> rules,
    int minSize) {
  public static final Checks NONE = new Checks(null, null, null, List.of(), List.of(), 0);

  /** Whether the reader differs from the type's own only in the spellings that coercion takes. */
  public boolean onlyRespells() {
    return reader != null && List.of("url", "phone").contains(reader.method());
  }

  /** The constants of an enum that a constraint allows, and its message, which may be empty. */
  public record Offer(List<String> names, String message) {}

  /** One normaliser, and the call that applies it to a value of the type. */
  public record Normalisation(Normaliser normaliser, Call<UnaryOperator<Object>> call) {}

  /**
   * One rule.
   *
   * @param label the annotation, such as {@code Min}, for errors and the names of constants
   * @param usesClock whether its result changes with time, so that the build cannot know it
   */
  public record Check(String label, Call<Rule> call, boolean usesClock) {}
}
