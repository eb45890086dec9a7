package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.format.Emails;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Uuids;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import dev.assay.spi.TextFormat;
import java.util.UUID;

/**
 * Demands text of a format.
 *
 * @param argument the prefix, suffix, fragment or UUID version to demand, or else empty
 */
public record FormatRule(TextFormat format, String argument) implements Rule {
  public static Rule of(String id, String argument) {
    return new FormatRule(TextFormat.ofId(id), argument);
  }

  @Override
  public void check(String text, Collector issues) {
    // The two commonest formats skip the switch, which the JIT compiler cannot fold away.
    boolean valid =
        format == TextFormat.NOT_BLANK
            ? !Blanks.isBlank(text)
            : format == TextFormat.EMAIL
                ? Emails.isPractical(text)
                : format.accepts(text, argument);
    if (!valid) {
      report(text, issues);
    }
  }

  @Override
  public void check(Object value, Collector issues) {
    boolean valid =
        value instanceof UUID id
            ? Uuids.hasVersion(id, argument)
            : format.accepts(value.toString(), argument);
    if (!valid) {
      report(value, issues);
    }
  }

  private void report(Object value, Collector issues) {
    String name = format.issueName();
    String key = "format.".concat(name);
    if (argument.isEmpty()) {
      issues.report(Issue.INVALID_FORMAT, key, value, "format", name);
      if (format == TextFormat.BASE64 && format.accepts(value.toString().replace(' ', '+'), "")) {
        ParseContext.of(issues).hint("hint.plus");
      }
    } else if (format == TextFormat.UUID) {
      Integer version = Integer.valueOf(argument);
      issues.report(
          Issue.INVALID_FORMAT, "format.uuid.version", value, "format", name, "version", version);
    } else {
      issues.report(Issue.INVALID_FORMAT, key, value, "format", name, name, argument);
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.format(format, argument);
  }
}
