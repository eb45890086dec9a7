package dev.assay.processor.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatePatternFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "LocalDate|ddMMyyyy",
        "LocalDate|YYYY-'W'ww-e",
        "LocalDate|yyyy-DDD",
        "LocalDate|'Day' d 'of the month' MMMM, yyyy",
        "LocalTime|h:mm a",
        "LocalDateTime|yyyy-DDD HH:mm",
        "Instant|EEE, dd MMM yyyy HH:mm:ss z",
        "OffsetDateTime|yyyy-MM-dd'T'HH:mm[:ss]XXX",
        "YearMonth|MM/yy",
        "MonthDay|dd.MM"
      })
  void passesSoundPatterns(String type, String pattern) throws ClassNotFoundException {
    assertThat(DatePatternFaults.find(pattern, Class.forName("java.time." + type))).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "LocalDate|yyyy-MM-ddT|is malformed|single quotes",
        "LocalDate|dd/MM/YYYY|has 'YYYY'|write 'yyyy'",
        "LocalDate|DD/MM/yyyy|has 'DD'|write 'dd'",
        "LocalDateTime|yyyy-mm-dd HH:mm|has 'mm'|write 'MM'",
        "YearMonth|mm/yy|has 'mm'|write 'MM'",
        "LocalDateTime|yyyy-MM-dd HH:MM|has 'MM'|write 'mm'",
        "LocalTime|hh:mm|has 'hh'|write 'HH'",
        "LocalDate|HH:mm:ss|cannot give LocalDate|a day",
        "LocalDate|dMyyyy|cannot give LocalDate|dd.MM.yyyy",
        "Year|\"\"|cannot give Year|a year",
        "Instant|yyyy-MM-dd'T'HH:mm'Z'|cannot give Instant|an offset"
      })
  void namesTheMistakeAndItsRemedy(String type, String pattern, String mistake, String remedy)
      throws ClassNotFoundException {
    assertThat(DatePatternFaults.find(pattern, Class.forName("java.time." + type)))
        .startsWith(mistake)
        .contains(remedy);
  }
}
