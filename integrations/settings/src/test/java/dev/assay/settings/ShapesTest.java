package dev.assay.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Parser;
import dev.assay.annotations.Default;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Split;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Values that are given as one text though they have parts, and unions of every style. */
class ShapesTest extends Fixture {
  @Parseable(wrapped = true)
  sealed interface Auth {
    @Name("token")
    record Token(@Secret String value) implements Auth {}

    @Name("basic")
    record Basic(String user) implements Auth {}
  }

  @Parseable(discriminator = "type", content = "with", defaultTag = "file")
  sealed interface Log {
    @Name("file")
    record File(String path) implements Log {}

    @Name("udp")
    record Udp(int port) implements Log {}
  }

  @Parseable
  record Parts(
      @Default("[]") List<@Secret String> tokens,
      Optional<@Split(" ") List<String>> scopes,
      Optional<@JsonText Login> login,
      Optional<Auth> auth,
      Optional<Log> log,
      @Default("{}") Pool pool) {
    record Login(@Secret String password) {}

    record Pool(@Default("10") int max) {}
  }

  @Parseable
  record Needs(Map<String, Integer> limits) {}

  private static final Parser<Parts> PARTS = Parser.forType(Parts.class);

  @Test
  void aListAMapOrARecordMayBeJsonAndThenMerges() throws IOException {
    Settings file =
        Settings.layers().file(write("a.yaml", "hosts: [x]\nlimits: {a: 1}\ndb: {url: u}"));
    Map<String, String> variables =
        Map.of(
            "HOSTS",
            "[\"a\",\"b,c\"]",
            "LIMITS",
            "{\"b\": 2}",
            "DB",
            "{\"maxPool\": 3, \"password\": \"p\"}",
            "DB_MAX_POOL",
            "4");
    assertThat(file.env(variables, "").parse(CONFIG).orElseThrow())
        .extracting(Config::hosts, Config::limits, Config::db)
        .containsExactly(
            List.of("a", "b,c"), Map.of("a", 1, "b", 2), new Config.Db("u", Optional.of("p"), 4));
    assertThat(file.arguments("--hosts=[]").parse(CONFIG).orElseThrow().hosts()).isEmpty();
    assertThat(file.arguments("--hosts=[::1],[::2]").parse(CONFIG).orElseThrow().hosts())
        .hasSize(2);
    assertThat(issues(file.arguments("--limits=a=1").parse(CONFIG)))
        .singleElement()
        .asString()
        .matches("limits invalid_\\w+ \\[--limits]");
  }

  @Test
  void aListKeepsItsOwnSeparatorAndAnotherMemberOfAUnionReplacesTheFirst() throws IOException {
    Parts parts =
        Settings.layers()
            .file(write("a.yaml", "auth: {token: {value: t}}\nlog: {with: {path: p}}"))
            .arguments(
                "--scopes=a,b c",
                "--auth.basic.user=u",
                "--log.type=udp",
                "--log.with.port=1",
                "--login={\"password\": \"p\"}")
            .parse(PARTS)
            .orElseThrow();
    assertThat(parts.scopes()).contains(List.of("a,b", "c"));
    assertThat(parts.auth()).contains(new Auth.Basic("u"));
    assertThat(parts.log()).contains(new Log.Udp(1));
    assertThat(parts.login()).contains(new Parts.Login("p"));
  }

  @Test
  void theListingMasksTextWithASecretPartAndShowsADefaultRecord() {
    assertThat(
            Settings.layers()
                .arguments("--tokens=a,b", "--login={\"password\": \"p\"}")
                .listing(PARTS)
                .lines())
        .containsExactly(
            "tokens = *** [--tokens]", "login = *** [--login]", "pool.max = 10 [default]");
  }

  @Test
  void aSecretThatLostStillMasksWhatItWentIntoAndNothingElse() throws IOException {
    Path file =
        write(
            ".env",
            "APP_DB_PASSWORD=postgres\nAPP_DB_URL=u:${APP_DB_PASSWORD}@h\nAPP_NAME=postgresql");
    assertThat(
            Settings.layers().dotenv(file, "APP").arguments("--db.password=other").listing(CONFIG))
        .contains("db.url = *** [", "name = postgresql [");
  }

  @Test
  void aMissingValueMentionsAMisspelledKeyAndAMissingMapItsKeys() throws IOException {
    assertThat(
            issues(
                Settings.layers()
                    .file(write("a.json", "{\"db\": {\"ulr\": \"x\"}}"))
                    .parse(CONFIG)))
        .containsExactly("db.url required [set db.url in a.json; a.json, line 1 has 'ulr']");
    assertThat(issues(BASE.parse(Parser.forType(Needs.class))))
        .containsExactly("limits required [set APP_LIMITS_<KEY>]");
  }
}
