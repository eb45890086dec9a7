package dev.assay.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "7ns,PT0.000000007S",
    "7us,PT0.000007S",
    "250ms,PT0.25S",
    "-45s,PT-45S",
    "+5m,PT5M",
    "3h,PT3H",
    "2d,PT48H",
    "45,FORMAT",
    "s,FORMAT",
    "5M,FORMAT",
    "1.5s,PT1.5S",
    "1h30m,PT1H30M",
    "-2h 10m 45s,PT-2H-10M-45S",
    "P1W2DT1H,PT217H",
    "30m1h,FORMAT",
    "1h1h,FORMAT",
    "1h30,FORMAT",
    "1.s,FORMAT",
    "0.5ns,FORMAT",
    "'',FORMAT",
    "9223372036854775807d,FORMAT",
    "9223372036854775808s,FORMAT"
  })
  void readsShorthandOnlyWhenAsked(String text, String expected) {
    String iso = DurationShorthand.toIso(text);
    assertThat(iso == null ? Fault.FORMAT : Durations.duration(iso)).hasToString(expected);
    assertThat(Durations.duration(text)).isEqualTo(Fault.FORMAT);
  }

  @Test
  void agreesWithTheJdk() {
    Random random = new Random(5);
    List<String> seeds =
        List.of(
            "P1DT2H3M4.5S",
            "-pt-0,123456789s",
            "PT9223372036854775807S",
            "P106751991167300D",
            "P1Y2M3W4D",
            "-P-2147483647Y",
            "P306783378W1D");
    for (int i = 0; i < 30_000; i++) {
      String text = Mutations.of(seeds.get(i % seeds.size()), "0189+-.,PTYMWDHSts", random);
      // Duration.parse refuses a T with nothing after it only in upper case.
      String upper = text.toUpperCase(Locale.ROOT);
      assertThat(Durations.duration(text)).as(text).isEqualTo(orFault(() -> Duration.parse(upper)));
      assertThat(Durations.period(text)).as(text).isEqualTo(orFault(() -> Period.parse(text)));
    }
  }

  private static Object orFault(Supplier<Object> reader) {
    try {
      return reader.get();
    } catch (DateTimeException | ArithmeticException e) {
      return Fault.FORMAT;
    }
  }
}
