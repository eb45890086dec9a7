package dev.assay.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DocumentationTest extends Fixture {
  @Test
  void helpListsEachSetting() {
    assertThat(BASE.arguments("-h").helpRequested()).isTrue();
    assertThat(BASE.arguments("--port=1").helpRequested()).isFalse();
    assertThat(BASE.help(CONFIG))
        .isEqualTo(
            """
              --port <integer>  (APP_PORT)
                  The port to listen on. Default: 8080.
              --verbose  (APP_VERBOSE)
                  Default: false.
              --hosts <text,...>  (APP_HOSTS)
              --limits.<key> <integer>  (APP_LIMITS_<KEY>)
              --name <text>  (APP_NAME)
              --db.url <text>  (APP_DB_URL)
                  Required.
              --db.password <text>  (APP_DB_PASSWORD)
                  Secret.
              --db.max-pool <integer>  (APP_DB_MAX_POOL)
                  Default: 10.
            """);
  }

  @Test
  void theExampleFileReadsBackAlsoWithItsDefaultsActive() throws IOException {
    String example = Settings.exampleDotenv(CONFIG, "APP");
    assertThat(example)
        .contains(
            "# The port to listen on. <integer>\n# APP_PORT=8080\n",
            "\nAPP_DB_URL=\"jdbc:h2:mem:a b\"\n");
    Config config =
        Settings.layers().dotenv(write("a", example), "APP").parse(CONFIG).orElseThrow();
    assertThat(config.db().url()).isEqualTo("jdbc:h2:mem:a b");
    Path active = write("b", example.replaceAll("# (APP_\\w+=)", "$1"));
    assertThat(Settings.layers().dotenv(active, "APP").parse(CONFIG).orElseThrow())
        .isEqualTo(config);
  }

  @Test
  void theListingGivesOriginsAndNoSecret() throws IOException {
    write("s/name", "mounted");
    String listing =
        Settings.layers()
            .file(
                write(
                    "a.yaml",
                    "hosts: [\"a\\nb\"]\nlimits: {x: 1}\ndb:\n  url: u:${APP_DB_PASSWORD}@h\n  pasword: hunter3"))
            .directory(folder.resolve("s"))
            .env(Map.of("APP_DB_PASSWORD", "hunter2"), "APP")
            .arguments("--port", "80")
            .listing(CONFIG);
    assertThat(withoutFolder(listing).replace("s\\name", "s/name"))
        .isEqualTo(
            """
            port = 80 [--port]
            verbose = false [default]
            hosts[0] = a\\nb [a.yaml, line 1]
            limits.x = 1 [a.yaml, line 2]
            name = *** [s/name]
            db.url = *** [a.yaml, line 4, from APP_DB_PASSWORD]
            db.password = *** [APP_DB_PASSWORD]
            db.maxPool = 10 [default]
            """);
  }
}
