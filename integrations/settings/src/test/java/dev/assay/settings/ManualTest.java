package dev.assay.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  // docs:begin record
  @Parseable
  record Config(@Default("8080") @Min(1) int port, @Default("30s") Duration timeout, Db db) {
    record Db(String url, @Secret String password, @Default("10") @Max(100) int maxPool) {}
  }

  // docs:end record

  @Test
  void printsWhatTheManualShows(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("app.yaml"), "port: 0");
    Map<String, String> environment = Map.of("APP_DB_PASSWORD", "hunter2");
    String[] args = {"--db.max-pool=500"};
    // docs:begin layers
    Settings settings =
        Settings.layers()
            .file(folder.resolve("app.yaml"))
            .dotenv(folder.resolve(".env"), "APP")
            .directory(folder.resolve("secrets"))
            .env(environment, "APP") // System.getenv()
            .arguments(args);
    Result<Config> config = settings.parse(Parser.forType(Config.class));
    // docs:end layers
    // docs:begin texts
    Parser<Config> parser = Parser.forType(Config.class);
    String help = settings.help(parser);
    String example = Settings.exampleDotenv(parser, "APP");
    String listing = settings.listing(parser);
    // docs:end texts
    String page = Files.readString(Path.of("../../docs/integrations/settings.md"));
    for (String text : List.of(config.issues().pretty(), help, listing)) {
      String shown =
          text.replace(folder + folder.getFileSystem().getSeparator(), "").replace('\\', '/');
      assertThat(page).containsIgnoringNewLines("```text" + shown + "```");
    }
    assertThat(example).contains("\nAPP_DB_PASSWORD=\n");
  }
}
