package dev.assay.llm;

import dev.assay.IpNetwork;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Introspection;
import dev.assay.spi.Member;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the shapes of built-in types, enums and tags. */
final class Leaves {
  /** For the types that JSON Schema has no format of. */
  private static final Map<Class<?>, String> HINTS =
      Map.ofEntries(
          Map.entry(LocalTime.class, "A time such as 09:30:00."),
          Map.entry(OffsetTime.class, "A time with an offset, such as 09:30:00+01:00."),
          Map.entry(
              LocalDateTime.class,
              "A date and time without an offset, such as 2024-01-31T09:30:00."),
          Map.entry(
              ZonedDateTime.class,
              "A date and time such as 2024-01-31T09:30:00+01:00[Europe/Paris]."),
          Map.entry(Year.class, "A year such as 2024."),
          Map.entry(YearMonth.class, "A month such as 2024-01."),
          Map.entry(MonthDay.class, "A day of the year such as --01-31."),
          Map.entry(
              Duration.class, "An ISO 8601 duration such as PT1H30M, without months or years."),
          Map.entry(Period.class, "An ISO 8601 period such as P1Y2M3D."),
          Map.entry(ZoneId.class, "A time zone such as Europe/Paris."),
          Map.entry(ZoneOffset.class, "An offset such as +01:00."),
          Map.entry(Locale.class, "A language tag such as pt-BR."),
          Map.entry(Currency.class, "A currency code such as EUR."),
          Map.entry(Charset.class, "A character set such as UTF-8."),
          Map.entry(Pattern.class, "A Java regular expression."),
          Map.entry(URI.class, "A URI."),
          Map.entry(InetAddress.class, "An IP address."),
          Map.entry(IpNetwork.class, "A CIDR block such as 10.0.0.0/8."),
          Map.entry(Character.class, "One character."),
          Map.entry(Byte.class, "It fits in a signed byte."),
          Map.entry(Short.class, "It fits in 16 signed bits."),
          Map.entry(byte[].class, "Base64."));

  private Leaves() {}

  /** Adds what a built-in type itself demands to what its constraints do. */
  static Leaf scalar(Descriptor value, Constraints constraints) {
    Map<String, Object> usual = Introspection.jsonSchema(Descriptor.of(value.type()));
    if (constraints.ownType != null) {
      return leaf(constraints.ownType, null, constraints);
    }
    constraints.say(HINTS.getOrDefault(value.type(), ""));
    if (usual.get("format") instanceof String format
        && !format.equals(constraints.keywords.get("format"))) {
      constraints.demand("format", format, "Format: " + format + ".");
    }
    Descriptor content = value.jsonContent();
    if (content != null) {
      Map<String, Object> inner = Introspection.jsonSchema(content);
      inner.remove("$schema");
      constraints.say("Text that holds JSON with this schema: " + Json.print(inner));
    }
    return usual.get("type") instanceof String type
        ? leaf(type, constraints.choices, constraints)
        : new Leaf(Leaf.ANY, Map.of(), List.of());
  }

  /** Returns the names of constants, or a union's tag. Aliases are left out. */
  static Leaf names(Descriptor owner, List<Member> members, Constraints constraints) {
    List<?> allowed = constraints.choices;
    List<Object> values =
        members.stream()
            .map(Member::key)
            .filter(key -> allowed == null || allowed.contains(key))
            .map(owner::tagValue)
            .toList();
    Class<?> type = owner.tagType();
    return leaf(
        type == String.class ? "string" : type == Boolean.class ? "boolean" : "integer",
        values,
        constraints);
  }

  private static Leaf leaf(String type, @Nullable List<?> choices, Constraints constraints) {
    if (choices != null && choices.isEmpty()) {
      constraints.say("Always null.");
    } else if (choices != null) {
      constraints.demand("enum", choices, "One of " + Sentences.list(choices) + ".");
    }
    return new Leaf(List.of(type), constraints.keywords, choices == null ? List.of() : choices);
  }
}
