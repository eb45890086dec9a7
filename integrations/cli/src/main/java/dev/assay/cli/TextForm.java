package dev.assay.cli;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Email;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The forms of text, narrowest first. Whether text has one is decided by that type's own parser.
 */
enum TextForm {
  // Only a table's cells are coerced to these three.
  BOOLEAN(Boolean.class),
  LONG(Long.class),
  DECIMAL(BigDecimal.class),

  UUID(java.util.UUID.class),
  DATE(LocalDate.class),
  INSTANT(Instant.class),
  OFFSET_DATE_TIME(OffsetDateTime.class),
  LOCAL_DATE_TIME(LocalDateTime.class),
  TIME(LocalTime.class),
  EMAIL(String.class),
  ANY(String.class);

  @Parseable(shape = Shape.VALUE)
  record Address(@Email String text) {}

  private static final Pattern TRUTH = Pattern.compile("(?i)true|false|yes|no");

  /** A postal code or a phone number, which would lose its first sign as a number. */
  private static final Pattern CODE = Pattern.compile("(?s)0[0-9].*|\\+[0-9 ]{7,}");

  private static final Pattern ZERO_FRACTION = Pattern.compile("(?s).*[.,]0{1,2}\\D*");

  final Class<?> type;

  TextForm(Class<?> type) {
    this.type = type;
  }

  /** Returns whether a string of a JSON or YAML document has this form. */
  boolean fits(String text) {
    // An instant would lose any other offset.
    if (this == INSTANT && !text.endsWith("Z")) {
      return false;
    }
    return this == ANY
        || Parser.forType(this == EMAIL ? Address.class : type).parse(Input.of(text)).isOk();
  }

  /**
   * Rules out what a cell does not look like. For numbers and dates, its file has the last word.
   */
  boolean mayFitCell(String cell) {
    String text = cell.strip();
    return switch (this) {
      case BOOLEAN -> TRUTH.matcher(text).matches();
      case LONG -> !CODE.matcher(text).matches() && !ZERO_FRACTION.matcher(text).matches();
      case DECIMAL -> !CODE.matcher(text).matches();
      case DATE, LOCAL_DATE_TIME, TIME -> text.chars().anyMatch(Character::isDigit);
      case UUID, INSTANT, OFFSET_DATE_TIME -> fits(text);
      // Text keeps the spaces around it.
      case EMAIL, ANY -> fits(cell);
    };
  }
}
