package dev.assay.tests.schema;

import dev.assay.IpNetwork;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.*;
import dev.assay.tests.schema.Exact.Address;
import dev.assay.tests.schema.Exact.Color;
import dev.assay.tests.schema.Exact.Pet;
import dev.assay.tests.schema.Exact.Sku;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.*;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Records with rules that JSON Schema can only approach. */
final class Loose {
  private Loose() {}

  @Parseable
  record Times(
      LocalDate date,
      LocalTime time,
      LocalDateTime local,
      Instant instant,
      OffsetDateTime offset,
      OffsetTime offsetTime,
      ZonedDateTime zoned,
      YearMonth month,
      Duration duration,
      Period period,
      @DatePattern("dd.MM.yyyy") LocalDate german,
      @DatePattern("HH'h'mm") LocalTime french,
      @Past LocalDate born,
      @Future Instant due,
      @Range(min = "2024-01-01") LocalDate since) {}

  @Parseable
  @SuppressWarnings("ArrayRecordComponent") // Bytes are among the types to describe.
  record Texts(
      char letter,
      UUID id,
      URI uri,
      InetAddress address,
      IpNetwork network,
      ZoneId zone,
      Locale locale,
      Currency currency,
      Path path,
      byte[] bytes,
      Map<Integer, String> byNumber,
      Map<Boolean, String> byFlag,
      Map<Count, String> byCount,
      Map<LocalDate, String> byDate) {}

  @Parseable(shape = Shape.VALUE)
  record Count(@Min(1) int value) {}

  @Parseable
  record Formats(
      @Email String email,
      @Email(Email.Rules.UNICODE) String unicode,
      @Url String url,
      @Url(query = Url.Query.TRIM) URI link,
      @Uuid(version = 4) String uuid,
      @Ip(version = 4) String ip,
      @Ip InetAddress anyIp,
      @Cidr(canonicalize = true) IpNetwork block,
      @Phone(plus = Phone.Plus.ALWAYS) @Size(min = 12) String phone,
      @Hostname String host,
      @Numeric String digits,
      @Hex String hex,
      @Base64Text String base64,
      @JwtText String token,
      @Lowercase String lower,
      @Uppercase String upper,
      @NotBlank String visible) {}

  @Parseable
  record Normalised(
      @Trim @Size(min = 2, max = 3) @Matches("[a-z]+") String trimmed,
      @ToLowerCase @OneOf({"s", "m"}) String lower,
      @ToUpperCase @StartsWith("A") @Size(min = 3) String upper,
      @Round @Min(1) @Max(5) int stars,
      @Round byte tiny,
      @Round(places = 1) @MultipleOf(0.5) BigDecimal half,
      @Digits(integer = 2, fraction = 1) BigDecimal amount,
      @Max(0.1) float single,
      @OneOf("dark-blue") Color color,
      @Size(max = 2) Set<String> few,
      Map<@Trim @Size(max = 1) String, Integer> keys) {}

  static final class Even implements Predicate<Integer> {
    @Override
    public boolean test(Integer value) {
      return value % 2 == 0;
    }
  }

  static final class ToLength implements Transformer<@Size(max = 5) String, Integer> {
    @Override
    public Result<Integer> apply(String wire) {
      return Result.ok(wire.length());
    }
  }

  @Parseable
  record Custom(
      @Refine(Even.class) int low, int high, @Transform(ToLength.class) @Min(2) int length) {
    @Check
    static boolean ordered(int low, int high) {
      return low <= high;
    }
  }

  @Parseable
  @Coerce
  record Coerced(
      @Min(1) int number,
      boolean flag,
      @OneOf({"1", "true"}) String text,
      char letter,
      Color color,
      LocalTime time,
      UUID id,
      IpNetwork network,
      @NullIf("-") Optional<Integer> score,
      Optional<List<Integer>> list,
      Optional<Sku> sku,
      Map<Color, Integer> byColor,
      Pet pet,
      Address address) {}

  @Parseable
  @ExactlyOne({"left", "right"})
  @SuppressWarnings("assay.flatten-unknown")
  record PartlyCoerced(
      @Coerce Count loose,
      Count strict,
      @Coerce Optional<Integer> left,
      Optional<Integer> right,
      @Coerce @Flatten(prefix = "at_") Address address,
      @Coerce @Rest Map<String, Integer> others) {}

  @Parseable(nullable = true)
  record Existing(
      @jakarta.validation.constraints.Size(min = 2, max = 4) String name,
      @jakarta.validation.constraints.NotBlank String title,
      @jakarta.validation.constraints.Email String email,
      @jakarta.validation.constraints.Pattern(regexp = "[a-z]+") String word,
      @jakarta.validation.constraints.DecimalMin("1.5") String amount,
      @jakarta.validation.constraints.Min(1) Integer count,
      @jakarta.validation.constraints.AssertTrue Boolean agreed,
      @jakarta.validation.constraints.Null String unset,
      @jakarta.validation.constraints.NotEmpty List<String> tags) {}

  @Parseable(discriminator = "kind")
  sealed interface Event {
    @Coerce
    record Click(int x) implements Event {}
  }

  @Parseable
  record Events(Event strict, @Coerce Event loose) {}

  @Parseable
  record Nest<T>(T value, Optional<Nest<List<T>>> deeper) {}
}
