package dev.assay.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest extends Fixture {
  @Parseable(unknown = Unknown.REJECT)
  record Strict(@Default("1") int port) {}

  @Parseable(discriminator = "type", unknown = Unknown.REJECT)
  sealed interface Store {
    @Name("s3")
    record Bucket(String bucket, @Default("eu") String region) implements Store {}

    @Name("disk")
    record Disk(String path) implements Store {}
  }

  @Parseable
  record Service(
      Optional<Store> store,
      @Default("[]") List<Peer> peers,
      @Flatten(prefix = "own_") Peer self,
      Optional<Service> fallback) {
    record Peer(@Default("h") String host, @Default("1") int port) {}
  }

  private static final Parser<Service> SERVICE = Parser.forType(Service.class);

  @Test
  void theLaterLayerWinsAndOnlyItsValueIsChecked() throws IOException {
    write("secrets/db.password", "s3cret ${HOST}\n");
    write("secrets/other_service", "x");
    Config config =
        Settings.layers()
            .file(
                write(
                    "a.yaml",
                    "port: nonsense\nhosts: [a, b]\nlimits: {free-tier: 1, paid: 2}\ndb: {url: u, maxPool: 999}"))
            .optionalFile(folder.resolve("absent.yaml"))
            .file(
                write(
                    "b.json", "{\"hosts\": [\"c\"], \"limits\": {\"gold\": 3}, \"title\": \"x\"}"))
            .dotenv(write(".env", "APP_PORT=0\nAPP_NAME=y"), "APP")
            .directory(folder.resolve("secrets"))
            .env(
                Map.of("APP_LIMITS_FREE_TIER", "7", "APP_NAME", " ", "APP_PORT_8080_TCP", "x"),
                "APP_")
            .arguments("--db.max-pool=5", "--port", "80", "--verbose")
            .parse(CONFIG)
            .orElseThrow();
    assertThat(config)
        .isEqualTo(
            new Config(
                80,
                true,
                List.of("c"),
                Map.of("free-tier", 7, "paid", 2, "gold", 3),
                Optional.of("y"),
                new Config.Db("u", Optional.of("s3cret ${HOST}"), 5)));
  }

  @Test
  void eachLayerKeepsItsOwnCoercionAndSpelling() throws IOException {
    assertThat(
            issues(
                BASE.file(write("a.json", "{\n\"port\": \"80\", \"Verbose\": 7}"))
                    .arguments("--db.MAX_POOL", "5")
                    .parse(CONFIG)))
        .containsExactly("port invalid_type [a.json, line 2]");
    assertThat(
            BASE.file(write("a.properties", "PORT=80\nhosts=a, b\nlimits.com.example=1"))
                .parse(CONFIG)
                .orElseThrow())
        .extracting(Config::port, Config::hosts, Config::limits)
        .containsExactly(80, List.of("a", "b"), Map.of("com.example", 1));
  }

  @Test
  void everyIssueNamesItsOriginAndAMissingValueHowToSetIt() throws IOException {
    Result<Config> result =
        Settings.layers()
            .file(write("app.yaml", "# first\nlimits:\n  a: x\n"))
            .dotenv(write(".env", "\nAPP_VERBOSE=perhaps"), "APP")
            .env(Map.of("APP_PORT", "0"), "APP")
            .arguments("--db.max-pool", "101")
            .parse(CONFIG);
    assertThat(issues(result))
        .containsExactlyInAnyOrder(
            "limits.a invalid_type [app.yaml, line 3]",
            "verbose invalid_format [APP_VERBOSE in .env, line 2]",
            "port too_small [APP_PORT]",
            "db.maxPool too_big [--db.max-pool]",
            "db.url required [set db.url in app.yaml, APP_DB_URL or --db.url]");
  }

  @Test
  void aRecordThatRejectsUnknownKeysDoesSoInFilesButNotInTheEnvironment() throws IOException {
    Result<Strict> result =
        Settings.layers()
            .file(write("a.toml", "\nprot = 1"))
            .file(write("a.properties", "other.key=1"))
            .env(Map.of("APP_ELSE", "1"), "APP")
            .parse(Parser.forType(Strict.class));
    assertThat(issues(result))
        .containsExactly(
            "prot unknown_field [a.toml, line 2]",
            "[\"other.key\"] unknown_field [a.properties, line 1]");
    assertThat(result.issues().get(0).message()).contains("did you mean 'port'");
  }

  @Test
  void anUnknownKeyInAFileIsAWarning() throws IOException {
    List<Issue> warnings = new ArrayList<>();
    Result<Config> result =
        BASE.file(write("a.yaml", "db:\n  maxPol: ${NONE}"))
            .dotenv(write(".env", "OTHER=1\nAPP_PROT=1"), "APP")
            .env(Map.of("APP_ELSE", "1"), "APP")
            .parse(CONFIG, Options.defaults().withWarnings(warnings::add));
    assertThat(result.isOk()).isTrue();
    assertThat(outline(warnings))
        .containsExactlyInAnyOrder(
            "db.maxPol unknown_field [a.yaml, line 2]",
            "prot unknown_field [APP_PROT in .env, line 2]");
  }

  @Test
  void aUnionMergesUntilItsTagChanges() throws IOException {
    Settings file = Settings.layers().file(write("a.yaml", "store: {type: s3, bucket: b}"));
    assertThat(
            file.arguments("--store.region=us", "--store.type=S3")
                .parse(SERVICE)
                .orElseThrow()
                .store())
        .contains(new Store.Bucket("b", "us"));
    assertThat(
            file.env(Map.of("STORE_TYPE", "disk", "STORE_PATH", "p"), "")
                .parse(SERVICE)
                .orElseThrow()
                .store())
        .contains(new Store.Disk("p"));
    assertThat(file.file(write("b.yaml", "store: null")).parse(SERVICE).orElseThrow().store())
        .isEmpty();
  }

  @Test
  void listsOfRecordsFlattenedKeysAndRecursionWorkFromVariables() throws IOException {
    Service service =
        Settings.layers()
            .file(write("a.yaml", "peers: [{host: a}, {host: b}, {host: c}]"))
            .env(
                Map.of(
                    "A_PEERS_10_PORT",
                    "3",
                    "A_PEERS_2_HOST",
                    "x",
                    "A_OWN_PORT",
                    "4",
                    "A_FALLBACK_OWN_HOST",
                    "f"),
                "A")
            .parse(SERVICE)
            .orElseThrow();
    assertThat(service.peers()).containsExactly(new Service.Peer("x", 1), new Service.Peer("h", 3));
    assertThat(service.self().port()).isEqualTo(4);
    assertThat(service.fallback().orElseThrow().self().host()).isEqualTo("f");
    assertThat(Settings.layers().help(SERVICE))
        .contains("--store.type <s3|disk>", "--peers.0.host", "--own-port")
        .doesNotContain("fallback.fallback");
  }

  @Test
  void twoSpellingsInOneLayerAreAnIssue() {
    assertThat(issues(BASE.env(Map.of("A_NAME", "x", "A_TITLE", "y"), "A").parse(CONFIG)))
        .containsExactly("name duplicate [A_TITLE]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"db.password", "DB_PASSWORD", "db-password", "db/password"})
  void aSecretsFileMayBeNamedInSeveralWays(String name) throws IOException {
    write("s/" + name, " two\nlines \r\n");
    write("s/..data/db.password", "hidden");
    assertThat(
            BASE.directory(folder.resolve("s"))
                .directory(folder.resolve("absent"))
                .parse(CONFIG)
                .orElseThrow()
                .db()
                .password())
        .contains(" two\nlines ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --port 80 --port=81            | port=81
      --verbose --port 80            | port=80, verbose=true
      --verbose false                | verbose=false
      --verbose --no-verbose         | verbose=false
      --hosts a,b --hosts c          | hosts=[a, b, c]
      --hosts[1]=b --hosts.0=a       | hosts=[a, b]
      --limits.a.b -1                | limits={a.b=-1}
      --name=--x=y                   | name=Optional[--x=y]
      --prot 80                      | prot is not a known argument; did you mean '--port'? [--prot]
      --max-pool=5                   | did you mean '--db.max-pool'?
      --zzz                          | zzz is not a known argument [--zzz]
      --port --verbose               | port needs a value; write one that begins with -- after an equals sign [--port]
      --db.password --hunter2        | db.password needs a value
      --verbose hunter2              | write --name=value or --name value [argument 2]
      """)
  void readsArguments(String line, String expected) {
    Result<Config> result = BASE.arguments(line.split(" ", -1)).parse(CONFIG);
    assertThat(result.<String>fold(String::valueOf, Issues::pretty))
        .contains(expected)
        .doesNotContain("hunter2");
    assertThat(result.issues()).hasSizeLessThan(2);
  }
}
