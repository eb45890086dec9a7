package dev.assay.scalar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class UuidsTest {
  private static final Pattern FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}");

  @Test
  void readsExactlyTheStandardForm() {
    Random random = new Random(4);
    for (int i = 0; i < 20_000; i++) {
      String valid = new UUID(random.nextLong(), random.nextLong()).toString();
      String text = Mutations.of(valid, "09afAF-/:@G`g+ \u00b0\u00ff", random);
      byte[] padded = ("00" + text + "0").getBytes(ISO_8859_1);
      assertThat(Uuids.parse(padded, 2, padded.length - 1))
          .as(text)
          .isEqualTo(FORM.matcher(text).matches() ? UUID.fromString(text) : null);
    }
  }

  @Test
  void readsTheNilUuid() {
    byte[] nil = "00000000-0000-0000-0000-000000000000".getBytes(UTF_8);
    assertThat(Uuids.parse(nil, 0, nil.length)).isEqualTo(new UUID(0, 0));
  }
}
