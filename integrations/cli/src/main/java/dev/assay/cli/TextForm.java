package dev.assay.cli;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Email;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;

/** The forms of text, narrowest first. The parser that will read a form is the judge of it. */
enum TextForm {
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

  final Class<?> type;

  TextForm(Class<?> type) {
    this.type = type;
  }

  boolean fits(String text) {
    // An instant would lose any other offset.
    if (this == INSTANT && !text.endsWith("Z")) {
      return false;
    }
    Class<?> judge = this == EMAIL ? Address.class : type;
    return this == ANY || Parser.forType(judge).parse(Input.of(text)).isOk();
  }
}
