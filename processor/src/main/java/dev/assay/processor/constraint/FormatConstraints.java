package dev.assay.processor.constraint;

import dev.assay.annotations.Base64Text;
import dev.assay.annotations.Email;
import dev.assay.annotations.Hex;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.JwtText;
import dev.assay.annotations.Numeric;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Uuid;
import dev.assay.processor.constraint.ConstraintCollector.Property;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Notation;
import dev.assay.schema.Patterns;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rules;
import dev.assay.spi.Scalars;
import dev.assay.spi.TextFormat;
import java.util.List;

/** The well-known formats of text. */
final class FormatConstraints {
  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(Email.class, FormatConstraints::email, ValueKind.TEXT),
          ConstraintDefinition.of(Hostname.class, FormatConstraints::hostname, ValueKind.TEXT),
          ConstraintDefinition.of(
              Uuid.class, FormatConstraints::uuid, ValueKind.TEXT, ValueKind.UUID),
          ConstraintDefinition.of(Phone.class, FormatConstraints::phone, ValueKind.TEXT),
          ConstraintDefinition.of(
              Numeric.class,
              use -> format(use, TextFormat.NUMERIC),
              ValueKind.TEXT,
              ValueKind.CHAR),
          ConstraintDefinition.of(
              Hex.class, use -> format(use, TextFormat.HEX), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(Base64Text.class, FormatConstraints::base64, ValueKind.TEXT),
          ConstraintDefinition.of(
              JwtText.class, use -> format(use, TextFormat.JWT), ValueKind.TEXT));

  private FormatConstraints() {}

  static void format(ConstraintUse use, TextFormat format) {
    use.format(format);
    use.impliesPattern(format.pattern(""));
  }

  private static void email(ConstraintUse use) {
    Email.Rules rules = Email.Rules.valueOf(use.annotation().text("value"));
    use.format(
        switch (rules) {
          case PRACTICAL -> TextFormat.EMAIL;
          case HTML5 -> TextFormat.EMAIL_HTML5;
          case RFC5322 -> TextFormat.EMAIL_RFC5322;
          case UNICODE -> TextFormat.EMAIL_UNICODE;
        });
    boolean dotted = rules == Email.Rules.PRACTICAL || rules == Email.Rules.UNICODE;
    use.impliesSize(dotted ? 6 : 3, rules == Email.Rules.HTML5 ? SizeConstraints.UNBOUNDED : 254);
    use.impliesPattern(rules == Email.Rules.RFC5322 ? ".+@.+" : "[^\\s@:]+@[^\\s@:/]+");
  }

  private static void hostname(ConstraintUse use) {
    use.format(TextFormat.HOSTNAME);
    use.impliesSize(1, 253);
    use.impliesPattern("(?:[A-Za-z0-9-]+\\.)*[0-9]*[A-Za-z-][A-Za-z0-9-]*");
  }

  private static void uuid(ConstraintUse use) {
    if (!use.requireBetween("version", 0, 8)) {
      return;
    }
    String version = String.valueOf(use.number("version"));
    if (version.equals("0")) {
      use.format(TextFormat.UUID);
      use.impliesPattern("%1$s{8}(?:-%1$s{4}){3}-%1$s{12}".formatted("[0-9A-Fa-f]"));
    } else {
      use.rule(Call.of(Rules::format, TextFormat.UUID.id(), version), "format", "version");
      use.demands(Property.UUID_VERSION, version);
      use.impliesPattern(TextFormat.UUID.pattern(version));
    }
    use.impliesSize(36, 36);
  }

  private static void base64(ConstraintUse use) {
    format(use, use.annotation().flag("url") ? TextFormat.BASE64_URL : TextFormat.BASE64);
  }

  private static void phone(ConstraintUse use) {
    List<Integer> countries = use.annotation().list("countries", Integer.class);
    for (int code : countries) {
      use.require(code >= 1 && code <= 999, "countries", code, "a calling code from 1 to 999");
    }
    Phone.Plus plus = Phone.Plus.valueOf(use.annotation().text("plus"));
    boolean added = plus == Phone.Plus.ALWAYS;
    boolean removed = plus == Phone.Plus.TRIM;
    if (added || removed) {
      use.normaliser(added ? Normaliser.ADD_PLUS : Normaliser.REMOVE_PLUS);
    }
    boolean withPlus = plus != Phone.Plus.NEVER;
    boolean withoutPlus = plus != Phone.Plus.REQUIRE;
    int[] codes = countries.stream().mapToInt(Integer::intValue).toArray();
    use.notation(Notation.respelling(Call.of(Scalars::phone)));
    use.rule(Call.of(Rules::phone, withPlus, withoutPlus, codes), "format");
    use.impliesPattern(Patterns.phone(withPlus && !removed, withoutPlus && !added));
    if (!countries.isEmpty()) {
      use.impliesPattern(Patterns.callingCodes(countries));
    }
  }
}
