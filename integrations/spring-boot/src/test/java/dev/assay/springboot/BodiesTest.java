package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.http.MockHttpInputMessage;

class BodiesTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 2, 4, 5, 6, 7, 1L << 40})
  void theDeclaredLengthIsOnlyAHint(long declared) throws IOException {
    assertThat(read(9, declared)).isEqualTo("12345");
    assertThat(read(3, declared)).isEqualTo("123");
  }

  private static String read(int max, long declared) throws IOException {
    MockHttpInputMessage message =
        new MockHttpInputMessage("12345".getBytes(StandardCharsets.UTF_8));
    message.getHeaders().setContentLength(declared);
    return new String(Bodies.readAtMost(max, message), StandardCharsets.UTF_8);
  }
}
