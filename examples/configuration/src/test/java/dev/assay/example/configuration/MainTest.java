package dev.assay.example.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private record Run(int status, List<String> lines) {}

  @TempDir Path folder;

  private Run run(Map<String, String> variables, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    builder.directory(folder.toFile()).command().addAll(List.of(arguments));
    // The JVM announces the options that it takes from the environment.
    builder.environment().keySet().removeIf(name -> name.matches("APP_.*|.*JAVA.*_OPTIONS"));
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output.lines().toList());
  }

  @Test
  void startsWithSettingsFromEveryLayer() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("app.properties"), "port=1\nhosts=example.com");
    Files.writeString(folder.resolve(".env"), "APP_DB_URL=jdbc:h2:mem:${APP_SHOP}");
    Path secrets = Files.createDirectory(folder.resolve("secrets"));
    Files.writeString(secrets.resolve("db.password"), "long enough to pass\n");
    Run run = run(Map.of("APP_SHOP", "shop"), "--port", "80");
    assertThat(run.lines())
        .contains("db.url = jdbc:h2:mem:shop [APP_DB_URL in .env, line 1, from APP_SHOP]")
        .endsWith("Configured for [example.com] on port 80")
        .noneMatch(line -> line.contains("long enough"));
    assertThat(run.status()).isZero();
  }

  @Test
  void listsEveryBadSettingAsTheReadmeShows() throws IOException, InterruptedException {
    Run run =
        run(Map.of("APP_PORT", "http", "APP_DB_PASSWORD", "short"), "--db.min-pool=20", "--hots=a");
    assertThat(Files.readString(Path.of("README.md")))
        .containsIgnoringNewLines(
            "```text" + String.join("", run.lines()).replace('\\', '/') + "```");
    assertThat(run.status()).isOne();
  }

  @Test
  void printsHelp() throws IOException, InterruptedException {
    assertThat(run(Map.of(), "--help").lines())
        .startsWith(
            "  --port <integer>  (APP_PORT)", "      The port to listen on. Default: 8080.");
  }
}
