package dev.assay.tests.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Encoder;
import dev.assay.RawJson;
import dev.assay.tests.cost.SmallJvm;
import dev.assay.tests.writing.Model.Login;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreamsTest {
  private static final Encoder<Login> LOGINS = Parsers.encoder(Login.class);

  private static String written(Consumer<OutputStream> writing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writing.accept(new BufferedOutputStream(bytes));
    return bytes.toString(UTF_8);
  }

  @Test
  void aStreamGivesTheTextOfItsList() {
    for (int size : new int[] {0, 1, 2, 256, 257, 2000}) {
      List<Login> logins =
          IntStream.range(0, size).mapToObj(n -> new Login("é" + n % 10, "secret")).toList();
      for (Encoder<Login> encoder : List.of(LOGINS, LOGINS.pretty(), LOGINS.withoutSecrets())) {
        assertThat(written(out -> encoder.writeArray(logins.parallelStream(), out)))
            .isEqualTo(encoder.list().toJson(logins))
            .isEqualTo(written(out -> encoder.list().writeJson(logins, out)));
      }
      assertThat(written(out -> LOGINS.pretty().writeLines(logins.stream(), out)))
          .isEqualTo(
              logins.stream()
                  .map(login -> LOGINS.toJson(login) + "\n")
                  .collect(Collectors.joining()));
    }
  }

  @Test
  void rawJsonBreaksNoLine() {
    Stream<RawJson> values = Stream.of(RawJson.of("[1,\r\n2]"));
    assertThat(written(out -> Encoder.forType(RawJson.class).writeLines(values, out)))
        .isEqualTo("[1,  2]\n");
  }

  @Test
  void noPartOfARefusedValueIsWritten() {
    Login good = new Login("a", "b");
    Login bad = new Login("c", null);
    assertThat(refused(out -> LOGINS.writeJson(bad, out))).isEmpty();
    assertThat(refused(out -> LOGINS.writeLines(Stream.of(good, bad), out)))
        .isEqualTo(LOGINS.toJson(good) + "\n");
    assertThat(refused(out -> LOGINS.writeArray(Stream.of(good, bad), out)))
        .isEqualTo("[" + LOGINS.toJson(good) + ",");
  }

  private static String refused(Consumer<OutputStream> writing) {
    return written(
        out ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> writing.accept(out))
                .withMessageContaining("password"));
  }

  @Test
  void aFailingStreamThrows() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(() -> LOGINS.writeJson(new Login("a", "b"), closed))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void streamsNeedNoMoreMemoryThanOneValue() throws IOException {
    SmallJvm.run(StreamsTest.class, "-Xmx12m");
  }

  public static void main(String[] arguments) {
    LOGINS.writeLines(fortyMegabytes(), OutputStream.nullOutputStream());
    LOGINS.writeArray(fortyMegabytes(), OutputStream.nullOutputStream());
  }

  /** An iterator over a flatMap would hold all of them at once. */
  private static Stream<Login> fortyMegabytes() {
    return Stream.of(40_000)
        .flatMap(count -> IntStream.range(0, count).mapToObj(n -> new Login("x".repeat(1000), "")));
  }
}
