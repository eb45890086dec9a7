package dev.assay.tests.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Codec;
import dev.assay.Encoder;
import dev.assay.Result;
import dev.assay.annotations.Email;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Transform;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of the manual. */
class ManualTest {
  // docs:begin record
  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  record Member(@Email String email, Optional<String> nickName, @Secret String apiKey) {}

  // docs:end record

  // docs:begin codec
  static final class Cents implements Codec<Long, BigDecimal> {
    @Override
    public Result<BigDecimal> apply(Long cents) {
      return Result.ok(BigDecimal.valueOf(cents, 2));
    }

    @Override
    public Long encode(BigDecimal amount) {
      return amount.movePointRight(2).longValueExact();
    }
  }

  @Parseable(encodable = true)
  record Price(@Transform(Cents.class) BigDecimal amount) {}

  // docs:end codec

  @Test
  void writesAMember() {
    // docs:begin write
    Member member = new Member("a@example.org", Optional.empty(), "k");
    String json = Parsers.toJson(member); // {"email":"a@example.org","api_key":"k"}

    Encoder<Member> forLogs = Parsers.encoder(Member.class).redacted();
    String logged = forLogs.toJson(member); // {"email":"a@example.org","api_key":"***"}
    // docs:end write
    assertThat(json).isEqualTo("{\"email\":\"a@example.org\",\"api_key\":\"k\"}");
    assertThat(logged).isEqualTo("{\"email\":\"a@example.org\",\"api_key\":\"***\"}");

    Stream<Member> members = Stream.of(member);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // docs:begin lines
    Parsers.encoder(Member.class).withoutSecrets().writeLines(members, out);
    // docs:end lines
    assertThat(out.toString(UTF_8)).isEqualTo("{\"email\":\"a@example.org\"}\n");
  }

  @Test
  void writesThroughACodec() {
    assertThat(Parsers.toJson(new Price(new BigDecimal("12.50")))).isEqualTo("{\"amount\":1250}");
  }
}
