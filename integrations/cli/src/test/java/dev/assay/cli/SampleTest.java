package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class SampleTest {
  @Parseable
  record Guest(@Email String email, @Min(18) int age) {}

  static final class Known implements Predicate<String> {
    @Override
    public boolean test(String code) {
      return code.equals("open sesame");
    }
  }

  @Parseable
  record Door(@Refine(Known.class) String code) {}

  private static final String GUEST = Guest.class.getName();

  @Test
  void printsValidLinesThatASeedRepeats() {
    Run run = Run.of("", "sample", GUEST, "-n", "25", "--seed", "3");
    assertThat(run.code()).isZero();
    assertThat(run.out().lines())
        .hasSize(25)
        .allMatch(line -> Parser.forType(Guest.class).parse(Input.json(line)).isOk());
    assertThat(Run.of("", "sample", GUEST, "-n", "25", "--seed", "3")).isEqualTo(run);
    assertThat(Run.of("", "sample", GUEST, "-n", "25")).isNotEqualTo(run);
  }

  @Test
  void printsFaultsWithGivenValues() {
    assertThat(
            Run.of("", "sample", GUEST, "--invalid", "--with", "email=a@example.org").out().lines())
        .contains(
            "{\"path\":\"age\",\"code\":\"too_small\",\"input\":{\"email\":\"a@example.org\",\"age\":17}}");
  }

  @Test
  void troubleNamesItsCure() {
    Run refused = Run.of("", "sample", Door.class.getName());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err())
        .contains("the rule SampleTest.Known", "--with")
        .doesNotContain("\tat ");
    assertThat(Run.of("", "sample", Door.class.getName(), "--with", "code=open sesame").code())
        .isZero();
    assertThat(Run.of("", "sample", GUEST, "--with", "agee=1").err()).contains("no path 'agee'");
    assertThat(Run.of("", "sample", GUEST, "--count=-1").code()).isEqualTo(2);
  }
}
