package dev.assay.example.quickstart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickstartTest {
  private static final Path SAMPLES = Path.of("src/main/resources/dev/assay/example/quickstart");

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  private int run(Path... files) throws IOException {
    List<String> names = Stream.of(files).map(Path::toString).toList();
    return Quickstart.run(names, new PrintStream(printed, true, UTF_8));
  }

  @Test
  void showsBothSamplesWithoutArguments() throws IOException {
    assertThat(run()).isZero();
    assertThat(printed.toString(UTF_8))
        .contains("good-order.json is valid:", "unitPrice=12.50")
        .contains(
            """
            bad-order.json has issues:
             * placedAt is not a day of the calendar
             * customer.email must be a valid email address
             * shipping.city is required
             * items[0].quantity must be at least 1, got 0
             * items[0].unitPrice expected number, got string\
            """);
  }

  @Test
  void statusTellsValidFromInvalidFromUnreadable(@TempDir Path empty) throws IOException {
    assertThat(run(SAMPLES.resolve("good-order.json"))).isZero();
    assertThat(run(SAMPLES.resolve("bad-order.json"), SAMPLES.resolve("good-order.json"))).isOne();
    assertThat(run(empty.resolve("missing.json"))).isEqualTo(2);
    assertThat(run(empty)).isEqualTo(2);
  }
}
