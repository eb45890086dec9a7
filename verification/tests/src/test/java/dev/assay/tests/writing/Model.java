package dev.assay.tests.writing;

import dev.assay.Codec;
import dev.assay.IpNetwork;
import dev.assay.Patch;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Required;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Transform;
import dev.assay.annotations.Unknown;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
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
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Every type and shape that can be written. The records inside take these settings. */
@Parseable(encodable = true, naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
@SuppressWarnings("assay.flatten-unknown")
record Model() {
  record Numbers(
      byte tiny,
      short small,
      int plain,
      long wide,
      float single,
      double twice,
      BigInteger huge,
      BigDecimal exact) {}

  record Boxes(
      Boolean flag,
      Byte tiny,
      Short small,
      Integer plain,
      Long wide,
      Float single,
      Double twice,
      Character letter) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Texts(String text, char letter, boolean flag, byte[] bytes, Day day) {}

  record Names(
      UUID id,
      URI link,
      InetAddress address,
      IpNetwork network,
      ZoneId zone,
      Locale locale,
      Currency currency,
      Path path) {}

  record Times(
      LocalDate date,
      LocalTime time,
      LocalDateTime local,
      Instant instant,
      OffsetDateTime offset,
      OffsetTime clock,
      ZonedDateTime zoned,
      Year year,
      YearMonth month,
      MonthDay birthday,
      Duration duration,
      Period period) {}

  record Patterns(
      @DatePattern("dd.MM.uuuu") LocalDate date,
      @DatePattern("h:mm:ss.SSSSSSSSS a") LocalTime time,
      Map<@DatePattern("d MMMM uuuu") LocalDate, Integer> byDate) {}

  record Untyped(Object anything, Number number, RawJson raw) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Containers(
      List<@Nullable String> list,
      Set<Day> set,
      Collection<Long> collection,
      int[][] grid,
      Sku[] array,
      List<Optional<Point>> optionals,
      Map<String, List<Integer>> lists) {}

  record Keys(
      Map<Day, Integer> byDay,
      Map<Long, String> byNumber,
      Map<Sku, @Nullable Point> bySku,
      Map<UUID, Boolean> byId) {}

  @Derive(name = "PresenceChange", partial = true, omit = "cleared")
  record Presence(
      @Alias("old") Optional<String> optional,
      @Nullable Integer nullable,
      @Required Optional<Day> required,
      @Default("7") Optional<Integer> defaulted,
      @Default("[1]") List<Integer> numbers,
      OptionalInt small,
      OptionalLong wide,
      OptionalDouble twice,
      @NullIf("not given") Optional<String> spelt,
      Patch<Optional<String>> cleared) {}

  record Address(String city, Optional<String> postCode) {}

  record Route(
      @Flatten(prefix = "from_") Address from, @Flatten Address to, Optional<Address> via) {}

  @Parseable(encodable = true)
  record Flat(@Flatten(prefix = "x.") Route route, int stops, @Rest Map<String, Double> others) {}

  record Page<T>(List<T> items, Optional<T> first) {}

  record Generics(
      Page<Pet> pets,
      Page<Page<@DatePattern("dd/MM/uuuu") LocalDate>> dates,
      @Flatten Page<Sku> skus) {}

  record Unions(List<Pet> pets, Id id, Reply<Point> reply) {}

  record Tree(int size, List<Tree> children) {}

  record Codecs(
      @Transform(Hex.class) long number,
      Map<@Transform(Hex.class) Long, Optional<@Transform(Hex.class) Long>> map) {}

  record Login(String user, @Secret String password) {}

  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  record Secrets(
      @Secret Optional<Integer> pin,
      Token token,
      List<Token> tokens,
      Map<Token, Integer> byToken,
      Map<String, @Secret Point> places,
      Card card,
      @Secret @Flatten(prefix = "home_") Address home,
      Page<Login> logins,
      Proof proof,
      @Secret Patch<String> change,
      @Secret @Rest Map<String, Integer> others) {}

  @Parseable(encodable = true, shape = Shape.VALUE)
  record Sku(String value) {}

  @Secret
  @Parseable(encodable = true, shape = Shape.VALUE)
  record Token(String value) {}

  @Parseable(encodable = true, shape = Shape.TUPLE)
  record Point(int x, Optional<Double> y, boolean shown) {}

  @Parseable(encodable = true, shape = Shape.TUPLE)
  record Card(@Secret long number, String holder) {}

  enum Day {
    MONDAY,
    @Name("day \"off\"")
    @Alias("free")
    HOLIDAY
  }

  @Parseable(encodable = true, discriminator = "type", naming = Naming.KEBAB_CASE)
  sealed interface Pet {
    @Alias("kitten")
    record HouseCat(int livesLeft) implements Pet {}

    record Fish() implements Pet {}

    sealed interface Wild extends Pet {
      record Fox(@Rest Map<String, Integer> traits) implements Wild {}
    }
  }

  @Parseable(encodable = true, discriminator = "kind")
  sealed interface Proof {
    record None() implements Proof {}

    @Secret
    record Key(String text) implements Proof {}
  }

  @Parseable(encodable = true, untagged = true)
  sealed interface Id {
    @Parseable(encodable = true, shape = Shape.VALUE)
    record Numbered(long value) implements Id {}

    @Parseable(encodable = true, shape = Shape.VALUE)
    record Named(String value) implements Id {}

    record Parts(int major, int minor) implements Id {}
  }

  @Parseable(encodable = true, discriminator = "status")
  sealed interface Reply<T> {
    record Found<T>(T value) implements Reply<T> {}

    record Missing<T>() implements Reply<T> {}
  }

  static final class Hex implements Codec<@Size(max = 16) String, Long> {
    @Override
    public Result<Long> apply(String digits) {
      return digits.matches("[0-9a-f]+")
          ? Result.ok(Long.parseUnsignedLong(digits, 16))
          : Result.err(dev.assay.Issue.of("hex", "is not hexadecimal"));
    }

    @Override
    public String encode(Long number) {
      return Long.toHexString(number);
    }
  }
}
