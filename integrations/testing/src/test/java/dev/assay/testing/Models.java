package dev.assay.testing;

import dev.assay.IpNetwork;
import dev.assay.Patch;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Base64Text;
import dev.assay.annotations.ByteSize;
import dev.assay.annotations.Cidr;
import dev.assay.annotations.Contains;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Digits;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Email;
import dev.assay.annotations.EndsWith;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Future;
import dev.assay.annotations.Hex;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Ip;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.JwtText;
import dev.assay.annotations.Literal;
import dev.assay.annotations.Lowercase;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Negative;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Numeric;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Past;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Range;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Round;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Split;
import dev.assay.annotations.StartsWith;
import dev.assay.annotations.ToUpperCase;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unique;
import dev.assay.annotations.Unknown;
import dev.assay.annotations.Uppercase;
import dev.assay.annotations.Url;
import dev.assay.annotations.Uuid;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** The records that the tests draw samples of. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are among the types to cover.
final class Models {
  private Models() {}

  @Parseable
  record Customer(@Trim @Size(min = 2, max = 20) String name, @Email String email) {}

  @Parseable(shape = Shape.VALUE)
  record Sku(@Matches("[A-Z]{3}-[0-9]{4}") String value) {}

  @Parseable
  record Item(
      Sku sku,
      @Min(1) @Max(99) int quantity,
      @Positive @Digits(integer = 4, fraction = 2) BigDecimal price) {}

  enum Speed {
    @Name("slow")
    SLOW,
    @Name("fast")
    FAST
  }

  @Parseable(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
  record Order(
      Customer customer,
      @Size(min = 1, max = 12) List<Item> items,
      Optional<@DatePattern("dd.MM.yyyy") LocalDate> deliverOn,
      @Default("slow") Speed speed,
      Map<@Lowercase String, Integer> stock) {}

  @Parseable
  record Types(
      boolean a,
      byte b,
      short c,
      int d,
      long e,
      BigInteger f,
      float g,
      double h,
      BigDecimal i,
      Number j,
      char k,
      String l,
      UUID m,
      URI n,
      InetAddress o,
      IpNetwork p,
      ZoneId q,
      Locale r,
      Currency s,
      Path t,
      Object u,
      LocalDate v,
      LocalTime w,
      LocalDateTime x,
      Instant y,
      OffsetDateTime z,
      OffsetTime aa,
      ZonedDateTime bb,
      Year cc,
      YearMonth dd,
      MonthDay ee,
      Duration ff,
      Period gg,
      byte[] hh,
      Set<Speed> ii,
      int[] jj,
      Patch<Optional<String>> kk) {}

  @Parseable
  record Texts(
      @Email @EndsWith("@corp.internal") @Size(max = 20) String work,
      @Email @Size(min = 100, max = 120) String longMail,
      @Email @ToUpperCase String shouted,
      @Matches("(ab)+c?") @Size(min = 7, max = 8) @Contains("c") String meeting,
      @Matches("[\\x{1F600}-\\x{1F64F}]+") @Size(exactly = 3) String faces,
      @Hex @Uppercase @Size(exactly = 6) String colour,
      @Uuid(version = 7) @StartsWith("0a") String id,
      @Hostname String host,
      @Numeric @NotEmpty String digits,
      @Base64Text String encoded,
      @Base64Text(url = true) String urlEncoded,
      @JwtText String token,
      @NotBlank String filled,
      @OneOf({"s", "m"}) String size,
      @Phone(plus = Phone.Plus.REQUIRE, countries = 55) String brazil,
      @Phone String phone) {}

  @Parseable
  record Networks(
      @Url(
              schemes = "https",
              hosts = "*.example.org",
              ports = 8443,
              requirePath = true,
              query = Url.Query.FORBID)
          URI hook,
      @Url(publicOnly = true, forbiddenPorts = 25) String link,
      @Ip String any,
      @Ip(version = 4, within = "private") InetAddress inside,
      @Ip @StartsWith("9.") String nine,
      @Cidr(version = 4, minPrefix = 16, maxPrefix = 28) IpNetwork block,
      @Cidr String anyBlock) {}

  @Parseable
  record Numbers(
      @Min(value = 0, exclusive = true) @Max(1) double share,
      @MultipleOf(0.25) @Range(min = "-1", max = "1") BigDecimal quarter,
      @Range(min = "0.0001", max = "0.0002") BigDecimal narrow,
      @Round(places = 1) @Max(5) float rounded,
      @MultipleOf(7) @Negative long sevens,
      @Literal("42") int answer,
      @Unique @Size(min = 3, max = 3) List<@Min(1) @Max(4) Integer> distinct,
      @Size(min = 2, max = 4) byte[] bytes) {}

  @Parseable
  record Times(
      @Past LocalDate born,
      @Future Instant due,
      @Range(min = "2024-01-01", max = "2024-12-31") @DatePattern("d MMM uuuu") LocalDate day,
      @Range(min = "09:00", max = "17:00") LocalTime open,
      @Range(min = "PT1S", max = "PT1M") Duration timeout) {}

  @Parseable(nullable = false)
  record Beans(
      @jakarta.validation.constraints.DecimalMin("1.5")
          @jakarta.validation.constraints.Digits(integer = 2, fraction = 1)
          String amount,
      @jakarta.validation.constraints.AssertTrue boolean agreed,
      @jakarta.validation.constraints.Email @jakarta.validation.constraints.NotBlank String mail,
      @jakarta.validation.constraints.Size(min = 4, max = 6) String code) {}

  @Parseable(discriminator = "type", naming = Naming.SNAKE_CASE)
  sealed interface Term {
    record Sum(Term left, Term right) implements Term {}

    record Product(@Size(min = 2) List<Term> factors) implements Term {}

    record Constant(@Min(0) int value) implements Term {}
  }

  @Parseable(shape = Shape.TUPLE)
  record Point(@Min(-90) @Max(90) double latitude, double longitude) {}

  @Parseable
  record Nest<T>(T value, Optional<Nest<List<T>>> deeper) {}

  @Parseable
  @ExactlyOne({"point", "city"})
  record Shapes(
      @Flatten(prefix = "owner_") Customer owner,
      Optional<Point> point,
      @Alias("town") Optional<String> city,
      Nest<Sku> nest,
      @Rest Map<String, @Max(9) Integer> rest) {}

  @Parseable(tagType = int.class)
  enum Code {
    @Name("1")
    ONE,
    @Fallback
    @Name("0")
    UNKNOWN
  }

  @Parseable(discriminator = "t", content = "c", defaultTag = "point", naming = Naming.SNAKE_CASE)
  sealed interface Figure {
    record Circle(@Min(1) int radius) implements Figure {}

    record Point() implements Figure {}

    @Fallback
    record Other(String t, Optional<RawJson> c) implements Figure {}
  }

  @Parseable(wrapped = true, naming = Naming.SNAKE_CASE)
  sealed interface Step {
    record Move(@Max(9) int by) implements Step {}

    record Stop() implements Step {}
  }

  @Parseable
  record Foreign(
      Code code,
      Figure figure,
      Step step,
      @Epoch(ChronoUnit.MILLIS) @Range(min = "2000-01-01T00:00:00Z") Instant at,
      @DurationUnit(ChronoUnit.MINUTES) @Range(max = "PT2H") Duration idle,
      @ByteSize @Min(0) long size,
      @DatePattern(value = "d MMMM yy", locale = "de", baseYear = 1950) LocalDate born,
      @OneOrMany List<@Min(1) Integer> ports,
      @Split(" ") List<@Matches("[a-z]+") String> scope,
      @JsonText Item body,
      @Size(min = 1) Map<@JsonText List<Integer>, String> byCell,
      Result<@Min(1) Integer> held,
      Pattern pattern,
      Charset charset,
      ZoneOffset offset,
      EnumSet<Speed> speeds) {}
}
