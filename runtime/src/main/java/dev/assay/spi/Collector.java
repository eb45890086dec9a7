package dev.assay.spi;

import dev.assay.Issue;
import dev.assay.Result;
import dev.assay.engine.ParseContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects issues. A new issue belongs to the current value, and gets its path on the way out, from
 * {@link #at}; so a valid value costs no path at all.
 */
public sealed interface Collector permits ParseContext {
  /** Returns the number of failures so far. Other methods take an earlier count as their mark. */
  int count();

  /** Steps into an object or array; false if that is too deep, or a limit has ended the work. */
  boolean enter();

  /** Steps out again, after {@link #enter} returned true. */
  void leave();

  /** Places the new issues under a key, and returns whether there were none. */
  boolean at(String key);

  /** Places the new issues under an index, and returns whether there were none. */
  boolean at(int index);

  /** Places the new issues under the key of a map, which is input and may be secret. */
  void atKey(@Nullable Object key);

  /** Places the new issues as those of a flattened record, and returns whether there were none. */
  boolean atPrefix(String prefix);

  /** Returns whether there is a value; otherwise reports {@code required}. */
  boolean require(@Nullable Object value);

  /** Like {@link #require}, but a number must also be finite and within the limits. */
  boolean requireNumber(@Nullable Object value);

  /** Returns whether the number is finite; otherwise reports it. */
  boolean requireNumber(double value);

  /**
   * Reports a built-in issue.
   *
   * @param messageKey the key of one of the built-in messages
   * @param actual the offending value, which is repeated only as far as the options allow
   * @param params names and values in turn
   */
  void report(String code, String messageKey, @Nullable Object actual, Object... params);

  /** Reports that a user's predicate refused the value. An empty message is the built-in one. */
  void refuse(String code, String message, @Nullable Object value);

  /** Reports that a user's rule failed, at a component, or at the record if that is empty. */
  void refuse(String code, String message, Keys keys, String component);

  /** Reports that a record's constructor refused its arguments. */
  void refuse(IllegalArgumentException refusal, Keys keys);

  /**
   * Reports a user's issues, whose paths may begin with the name of a component. Those without a
   * path stand at {@code component}, or at the record if that is empty.
   */
  void addAll(List<Issue> issues, Keys keys, String component);

  /** Returns the result's value; otherwise reports its issues and returns null. */
  <T> @Nullable T accept(Result<? extends T> result);

  /**
   * Returns the value as a result; or, if there are issues since the mark, takes them out and
   * returns them as one. Null if a limit or bad syntax has ended the work, since that is never
   * held.
   */
  <T> @Nullable Result<T> hold(int mark, @Nullable T value);

  /** Reports unless exactly one of the named values is given. */
  void exactlyOne(String message, List<String> names, boolean... given);

  /** Gives a message to the issues since the mark that have none of their own. */
  void reword(int mark, String message);

  /** Keeps the input out of issues until the matching {@link #reveal}. */
  void conceal();

  /** Ends what {@link #conceal} began. */
  void reveal();
}
