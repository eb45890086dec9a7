package dev.assay.scalar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatePatternTest {
  @ParameterizedTest
  @CsvSource({
    "LocalDate,d MMMM yyyy,3 October 2021,2021-10-03",
    "LocalDate,yyMMdd,211003,2021-10-03",
    "LocalDate,dd/MM/uuuu,15/03/-0043,-0043-03-15",
    "LocalDate,dd/MM 'y' uuuu,15/03 y -0043,-0043-03-15",
    "LocalDate,dd/MM 'of' yyyy,15/03 of 2021,2021-03-15",
    "LocalDate,dd/MM/yyyy mm,15/03/2021 61,TIME",
    "LocalDate,dd/MM/yyyy G,15/03/0044 BC,-0043-03-15",
    "LocalDate,dd/MM/yyyy,31/04/2021,DATE",
    "LocalDate,dd/MM/yyyy,30/04/2021x,FORMAT",
    "LocalDate,EEE dd/MM/yyyy,Mon 03/10/2021,DATE",
    "LocalDate,YYYY-ww-e,2021-60-1,DATE",
    "LocalTime,h:mm a,1:05 PM,13:05",
    "LocalTime,HH:mm,24:00,TIME",
    "LocalDateTime,dd/MM/yyyy HH:mm,30/04/2021 10:15,2021-04-30T10:15",
    "LocalDateTime,dd/MM/yyyy HH:mm,31/04/2021 25:00,DATE",
    "LocalDateTime,dd/MM/yyyy HH:mm,30/04/2021 25:00,TIME",
    "LocalDateTime,dd/MM/yyyy[ HH:mm],30/04/2021,FORMAT",
    "Instant,yyyyMMdd HHmm Z,20210430 1015 +0200,2021-04-30T08:15:00Z",
    "Instant,yyyyMMdd HHmm Z,20210430 1015 +1900,TIME",
    "Instant,yyyyMMdd HHmm Z,20210430 1015 +2500,TIME",
    "Instant,yyyyMMdd HHmm VV,20240331 0230 Europe/Rome,TIME",
    "OffsetDateTime,yyyyMMdd HHmm X,20210430 1015 -03,2021-04-30T10:15-03:00",
    "OffsetTime,HHmmX,1015Z,10:15Z",
    "ZonedDateTime,yyyyMMdd HH VV,20240701 12 Europe/Rome,2024-07-01T12:00+02:00[Europe/Rome]",
    "ZonedDateTime,yyyyMMdd HH X VV,20240701 12 +01 Europe/Rome,TIME",
    "YearMonth,MM/yy,04/29,2029-04",
    "YearMonth,MM/yy,13/29,DATE",
    "Year,yyyy,2021,2021",
    "MonthDay,dd.MM,29.02,--02-29",
    "MonthDay,dd.MM,30.02,DATE"
  })
  void resolvesStrictly(String type, String pattern, String text, String expected)
      throws ClassNotFoundException {
    assertThat(new DatePattern(pattern, Class.forName("java.time." + type)).parse(text))
        .hasToString(expected);
  }

  @Test
  void refusesAMalformedPattern() {
    assertThatIllegalArgumentException().isThrownBy(() -> new DatePattern("'d", LocalDate.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EEE, d MMM yyyy h:mm a O", "yyyyMMddHHmmssSSSxx", "u-D H:m XXX VV"})
  void givesAValueOrAFaultForAnyText(String pattern) {
    ZonedDateTime moment = ZonedDateTime.of(2021, 4, 30, 10, 15, 0, 0, ZoneId.of("Asia/Kolkata"));
    String valid = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(moment);
    DatePattern reader = new DatePattern(pattern, Instant.class);
    assertThat(reader.parse(valid)).isEqualTo(moment.toInstant());
    Random random = new Random(7);
    for (int i = 0; i < 3000; i++) {
      assertThat(reader.parse(Mutations.of(valid, "01369+-: Z", random)))
          .isInstanceOfAny(Instant.class, Fault.class);
    }
  }

  @Test
  void aYearCountsWhereverItStandsAndAQuotedLetterDoesNot() {
    for (String pattern : new String[] {"d/M/yyyy", "dd/M/yyyy", "'day' d/M/yyyy"}) {
      String text = (pattern.startsWith("'") ? "day " : "") + "30/4/2021";
      assertThat(new DatePattern(pattern, LocalDate.class).parse(text))
          .isEqualTo(LocalDate.of(2021, 4, 30));
    }
    assertThat(new DatePattern("'day' d/M/uuuu", LocalDate.class).parse("day 30/4/-0001"))
        .isEqualTo(LocalDate.of(-1, 4, 30));
  }
}
