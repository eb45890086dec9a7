package dev.assay.spi;

import dev.assay.Issue;
import dev.assay.rule.Reworded;
import java.util.Collection;

/** A built-in check of a value that is not null. The overloads avoid boxing and type tests. */
public interface Rule {
  /** Reports what is wrong with the value, if anything. */
  void check(Object value, Collector issues);

  /** Checks text. */
  default void check(String value, Collector issues) {
    check((Object) value, issues);
  }

  /** Checks a list or a set. */
  default void check(Collection<?> value, Collector issues) {
    check((Object) value, issues);
  }

  /** Checks a whole number. */
  default void check(long value, Collector issues) {
    check(Long.valueOf(value), issues);
  }

  /** Checks a {@code double}. */
  default void check(double value, Collector issues) {
    check(Double.valueOf(value), issues);
  }

  /** Checks a {@code float} as itself, because widening would add digits to it. */
  default void check(float value, Collector issues) {
    check(Float.valueOf(value), issues);
  }

  /** Checks a {@code char} as text. */
  default void check(char value, Collector issues) {
    check(String.valueOf(value), issues);
  }

  /** Says what this rule demands, for schemas and other views of a {@link Descriptor}. */
  default void describe(ConstraintVisitor visitor) {
    visitor.userRule(getClass().getSimpleName(), Issue.CUSTOM);
  }

  /** Returns this rule with the user's message. */
  default Rule withMessage(String message) {
    return new Reworded(this, message);
  }
}
