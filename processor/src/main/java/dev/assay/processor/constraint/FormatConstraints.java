package dev.assay.processor.constraint;

import dev.assay.annotations.Base64Text;
import dev.assay.annotations.Email;
import dev.assay.annotations.Hex;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.JwtText;
import dev.assay.annotations.Numeric;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Uuid;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The well-known forms of text. */
final class FormatConstraints {
  private static final String HEX = "[0-9A-Fa-f]";
  private static final String BASE64_URL = "[A-Za-z0-9_-]";

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(Email.class, FormatConstraints::email, ValueKind.TEXT),
          ConstraintDefinition.of(Hostname.class, FormatConstraints::hostname, ValueKind.TEXT),
          ConstraintDefinition.of(
              Uuid.class, FormatConstraints::uuid, ValueKind.TEXT, ValueKind.ID),
          ConstraintDefinition.of(Phone.class, FormatConstraints::phone, ValueKind.TEXT),
          ConstraintDefinition.of(
              Numeric.class,
              use -> simple(use, "numeric", "[0-9]+"),
              ValueKind.TEXT,
              ValueKind.CHAR),
          ConstraintDefinition.of(
              Hex.class, use -> simple(use, "hex", HEX + "+"), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(Base64Text.class, FormatConstraints::base64, ValueKind.TEXT),
          ConstraintDefinition.of(
              JwtText.class,
              use -> simple(use, "jwt", "%1$s+\\.%1$s+\\.%1$s*".formatted(BASE64_URL)),
              ValueKind.TEXT));

  private FormatConstraints() {}

  private static void simple(ConstraintUse use, String name, String regex) {
    use.rule(ConstraintUse.call("format", name), "format");
    describe(use, regex);
  }

  /** The regex means the same in Java and in ECMA-262, and has no alternatives at its top. */
  private static void describe(ConstraintUse use, String regex) {
    use.shape(regex);
    use.keyword("pattern", "^" + regex + "$");
  }

  private static void email(ConstraintUse use) {
    Email.Rules rules = Email.Rules.valueOf(use.annotation().text("value"));
    String variant =
        rules == Email.Rules.PRACTICAL ? "" : "/" + rules.name().toLowerCase(Locale.ROOT);
    use.rule(ConstraintUse.call("format", "email" + variant), "format");
    boolean dotted = rules == Email.Rules.PRACTICAL || rules == Email.Rules.UNICODE;
    use.sizes(dotted ? 6 : 3, rules == Email.Rules.HTML5 ? SizeConstraints.UNBOUNDED : 254);
    use.shape(rules == Email.Rules.RFC5322 ? ".+@.+" : "[^\\s@:]+@[^\\s@:/]+");
    // JSON Schema's format is RFC 5321's mailbox, which the other two definitions go beyond.
    if (rules == Email.Rules.PRACTICAL || rules == Email.Rules.RFC5322) {
      use.keyword("format", "email");
    } else {
      use.keyword("pattern", "^[^@]+@[^@]+$");
    }
  }

  private static void hostname(ConstraintUse use) {
    use.rule(ConstraintUse.call("format", "hostname"), "format");
    use.sizes(1, 253);
    use.shape("(?:[A-Za-z0-9-]+\\.)*[0-9]*[A-Za-z-][A-Za-z0-9-]*");
    use.keyword("format", "hostname");
  }

  private static void uuid(ConstraintUse use) {
    if (!use.requireBetween("version", 0, 8)) {
      return;
    }
    int version = use.number("version");
    String form = "%1$s{8}-%1$s{4}-%2$s%1$s{3}-%3$s%1$s{3}-%1$s{12}";
    if (version == 0) {
      use.rule(ConstraintUse.call("format", "uuid"), "format");
      use.shape(form.formatted(HEX, HEX, HEX));
    } else {
      use.rule(ConstraintUse.call("format", "uuid", String.valueOf(version)), "format", "version");
      use.answer("UUID version", version);
      describe(use, form.formatted(HEX, version, "[89ABab]"));
    }
    use.sizes(36, 36);
    use.keyword("format", "uuid");
  }

  private static void base64(ConstraintUse use) {
    if (use.annotation().flag("url")) {
      simple(use, "base64url", "(?:%1$s{4})*(?:%1$s{2}(?:==)?|%1$s{3}=?)?".formatted(BASE64_URL));
    } else {
      simple(use, "base64", "(?:%1$s{4})*(?:%1$s{2}==|%1$s{3}=)?".formatted("[A-Za-z0-9+/]"));
    }
  }

  private static void phone(ConstraintUse use) {
    List<Integer> countries = use.annotation().list("countries", Integer.class);
    for (int code : countries) {
      use.require(code >= 1 && code <= 999, "countries", code, "a calling code from 1 to 999");
    }
    Phone.Plus plus = Phone.Plus.valueOf(use.annotation().text("plus"));
    if (plus == Phone.Plus.ALWAYS || plus == Phone.Plus.TRIM) {
      use.normaliser("leadingPlus", plus == Phone.Plus.ALWAYS);
    }
    int[] codes = countries.stream().mapToInt(Integer::intValue).toArray();
    use.rule(
        ConstraintUse.call("phone", plus != Phone.Plus.NEVER, plus != Phone.Plus.REQUIRE, codes),
        "format");
    String sign =
        switch (plus) {
          case KEEP -> "\\+?";
          case ALWAYS, REQUIRE -> "\\+";
          case NEVER, TRIM -> "";
        };
    describe(use, sign + "[1-9][0-9]{7,14}");
    if (!countries.isEmpty()) {
      describe(
          use,
          countries.stream()
              .map(String::valueOf)
              .collect(Collectors.joining("|", "\\+?(?:", ")[0-9]+")));
    }
  }
}
