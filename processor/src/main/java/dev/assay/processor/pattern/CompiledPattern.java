package dev.assay.processor.pattern;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * What is known at build time about a Java regex that must match a whole text.
 *
 * @param table the argument for {@code dev.assay.match.Automaton}, or null if the pattern needs
 *     {@code java.util.regex}
 * @param fallbackReason what the pattern has that rules out a table, such as "a back-reference";
 *     null if there is a table
 * @param minLength the fewest code points in a match; without a table, a lower bound
 * @param maxLength the most code points in a match, or {@link Integer#MAX_VALUE} if there is no
 *     limit; without a table, an upper bound
 * @param matchesNothing whether it is known that no text matches; both lengths are then 0
 * @param ecma the same pattern, anchored, in ECMA-262 for the u flag; null if there is none of a
 *     reasonable size. General categories keep their names, so for newly assigned characters they
 *     follow the Unicode version of whatever reads the pattern
 */
public record CompiledPattern(
    @Nullable String table,
    @Nullable String fallbackReason,
    int minLength,
    int maxLength,
    boolean matchesNothing,
    @Nullable String ecma) {

  /**
   * Compiles a regex, with a bounded amount of work and memory.
   *
   * @throws PatternSyntaxException if Java refuses the regex, or if it has no table and could run
   *     for long without reading its text, where no budget of reads would stop it
   */
  public static CompiledPattern of(String regex) {
    checkSyntax(regex);
    Node parsed;
    try {
      parsed = RegexParser.parse(regex);
    } catch (NoAutomatonException e) {
      checkIdleWork(
          regex, IdleWork.atWorst(regex), "Cannot bound the work of a pattern with " + e.reason());
      return new CompiledPattern(null, e.reason(), 0, Node.UNBOUNDED, false, null);
    }
    Node tree = Simplifier.simplify(parsed);
    String ecma = EcmaWriter.write(tree, 2_000 + 8 * regex.length());
    try {
      Dfa dfa = Minimiser.minimise(Determiniser.determinise(tree));
      String table = TableFormat.encode(dfa);
      Lengths lengths = new Lengths(dfa);
      return new CompiledPattern(
          table, null, lengths.min(), lengths.max(), lengths.isEmpty(), ecma);
    } catch (NoAutomatonException e) {
      checkIdleWork(regex, IdleWork.of(parsed), "Too many ways to match the empty text");
      return new CompiledPattern(
          null, e.reason(), Estimates.minLength(tree), Estimates.maxLength(tree), false, ecma);
    }
  }

  /**
   * Returns a pattern that matches all that both match. It matches nothing else, unless one of them
   * has no table or the result would be too large.
   */
  public CompiledPattern and(CompiledPattern other) {
    return Intersection.of(this, other);
  }

  /** Returns whether some match has from min to max code points, or true if that is not known. */
  public boolean canHaveLength(int min, int max) {
    if (matchesNothing || min > max || max < minLength || min > maxLength) {
      return false;
    }
    boolean includesAnExtreme = min <= minLength || max >= maxLength;
    return table == null
        || includesAnExtreme
        || new Lengths(TableFormat.decode(table)).anyBetween(min, max);
  }

  private static void checkIdleWork(String regex, double steps, String complaint) {
    if (steps > 10_000 + 10.0 * regex.length()) {
      throw new PatternSyntaxException(complaint, regex, -1);
    }
  }

  private static void checkSyntax(String regex) {
    try {
      Pattern unused = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw e;
    } catch (RuntimeException e) {
      // Java's parser runs off the end of some truncated patterns.
      throw new PatternSyntaxException("Malformed pattern", regex, -1);
    }
  }
}
