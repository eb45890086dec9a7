package dev.assay.tests.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.Encoder;
import dev.assay.annotations.Email;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.tests.manual.ManualPage;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of the page on writing. */
class ManualTest {
  private static final ManualPage PAGE = ManualPage.at("docs/guides/writing.md");

  // docs:begin record
  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  record Member(@Email String email, Optional<String> nickName, @Secret String apiKey) {}

  // docs:end record

  @Test
  void writesAMember() {
    // docs:begin write
    Member ada = new Member("ada@example.org", Optional.empty(), "k-123");
    String json = Parsers.toJson(ada);
    // docs:end write
    PAGE.shows("json", json);

    // docs:begin settings
    Encoder<Member> encoder = Parsers.encoder(Member.class);
    String indented = encoder.pretty().withNulls().toJson(ada);
    // docs:end settings
    PAGE.shows("indented", indented);

    // docs:begin secrets
    String forLogs = encoder.redacted().toJson(ada);
    String forClients = encoder.withoutSecrets().toJson(ada);
    // docs:end secrets
    PAGE.shows("secrets", forLogs + "\n" + forClients);
    PAGE.shows("form", encoder.toForm(ada));

    Stream<Member> members = Stream.of(ada);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // docs:begin lines
    encoder.withoutSecrets().writeLines(members, out);
    // docs:end lines
    assertThat(out.toString(UTF_8)).isEqualTo(forClients + "\n");
  }

  @Test
  void refusesWhatWouldNotReadBack() {
    Member broken = new Member("ada@example.org", Optional.empty(), null);
    PAGE.shows("refused", catchThrowable(() -> Parsers.toJson(broken)).getMessage());
  }
}
