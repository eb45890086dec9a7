package model;

import dev.assay.*;
import dev.assay.annotations.*;
import java.math.*;
import java.net.*;
import java.time.*;
import java.util.*;

@Parseable
public record Scalars(
    boolean flag,
    byte tiny,
    short small,
    int number,
    long large,
    float single,
    double real,
    char letter,
    BigInteger huge,
    BigDecimal exact,
    Number any,
    String text,
    UUID id,
    URI link,
    InetAddress address,
    IpNetwork network,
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
    ZoneId zone,
    Locale locale,
    Currency currency,
    java.nio.file.Path path,
    Object anything,
    Level level) {

  public enum Level {
    LOW,
    @Name("top")
    @Alias("max")
    HIGH
  }
}
