package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.format.Phones;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.util.List;

/** Demands a phone number, perhaps with or without its plus sign and of some countries. */
public final class PhoneRule implements Rule {
  private final boolean withPlus;
  private final boolean withoutPlus;
  private final List<Integer> countries;

  private PhoneRule(boolean withPlus, boolean withoutPlus, int[] countries) {
    this.withPlus = withPlus;
    this.withoutPlus = withoutPlus;
    this.countries = UrlPolicy.boxed(countries);
  }

  public static Rule of(boolean withPlus, boolean withoutPlus, int[] countries) {
    return new PhoneRule(withPlus, withoutPlus, countries);
  }

  @Override
  public void check(Object value, Collector issues) {
    String text = value.toString();
    if (!Phones.isValid(text)) {
      issues.report(Issue.INVALID_FORMAT, "format.phone", text, "format", "phone");
      hintAtLostPlus(text, issues);
      return;
    }
    if (text.length() == (text.startsWith("+") ? 8 : 7)) {
      // Seven digits.
      ParseContext.of(issues).newerForms++;
    }
    if (!(text.startsWith("+") ? withPlus : withoutPlus)) {
      String key = withPlus ? "format.phone.plus" : "format.phone.no_plus";
      issues.report(Issue.INVALID_FORMAT, key, text, "format", "phone");
    }
    for (int country : countries) {
      if (Phones.hasCountry(text, country)) {
        return;
      }
    }
    if (!countries.isEmpty()) {
      issues.report(
          Issue.NOT_ALLOWED, "phone.country", text, "format", "phone", "allowed", countries);
    }
  }

  private static void hintAtLostPlus(String text, Collector issues) {
    if (text.startsWith(" ") && Phones.isValid(Phones.withoutSeparators("+" + text.substring(1)))) {
      ParseContext.of(issues).hint("hint.plus");
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.phone(withPlus, withoutPlus, countries);
  }
}
