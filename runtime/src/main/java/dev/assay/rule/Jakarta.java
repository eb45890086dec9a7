package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.scalar.Decimals;
import dev.assay.scalar.Fault;
import dev.assay.spi.Collector;
import dev.assay.spi.Rule;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What Jakarta Validation demands of numbers beyond Assay's own rules: a rule for a number that is
 * held as text, or else a count of digits in which the trailing zeros of a decimal count.
 */
public final class Jakarta implements Rule {
  private final @Nullable Rule ofNumber;
  private final int integer;
  private final int fraction;

  private Jakarta(@Nullable Rule ofNumber, int integer, int fraction) {
    this.ofNumber = ofNumber;
    this.integer = integer;
    this.fraction = fraction;
  }

  public static Rule onText(Rule ofNumber) {
    return new Jakarta(ofNumber, 0, 0);
  }

  public static Rule digits(int integer, int fraction) {
    return new Jakarta(null, integer, fraction);
  }

  @Override
  public void check(Object value, Collector issues) {
    if (ofNumber == null) {
      countDigits((Number) value, issues);
      return;
    }
    Object number = Decimals.parse(value.toString(), null);
    if (number instanceof BigDecimal) {
      ofNumber.check(number, issues);
    } else if (number == Fault.LIMIT) {
      ParseContext.of(issues).tooManyDigits();
    } else {
      issues.report(Issue.INVALID_FORMAT, "format.number", value, "format", "number");
    }
  }

  private void countDigits(Number value, Collector issues) {
    BigDecimal number = NumberRule.exact(value, issues);
    if (number != null
        && (number.precision() - number.scale() > integer || number.scale() > fraction)) {
      Precision.tooPrecise(value, integer, fraction, issues);
    }
  }
}
