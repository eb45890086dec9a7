package dev.assay.example.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MainTest {
  private record Run(int status, List<String> lines) {}

  private static Run run(Map<String, String> variables) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    // The JVM announces the options that it takes from the environment.
    builder.environment().keySet().removeIf(name -> name.matches("APP_.*|.*JAVA.*_OPTIONS"));
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output.lines().toList());
  }

  @Test
  void startsWithValidSettings() throws IOException, InterruptedException {
    Run run =
        run(
            Map.of(
                "APP_HOSTS", "example.com, www.example.com",
                "APP_DB_URL", "jdbc:h2:mem:shop",
                "APP_DB_PASSWORD", "long enough to pass"));
    assertThat(run.lines())
        .containsExactly("Configured for [example.com, www.example.com] on port 8080");
    assertThat(run.status()).isZero();
  }

  @Test
  void listsEveryBadVariable() throws IOException, InterruptedException {
    Run run =
        run(
            Map.of(
                "APP_PORT", "http",
                "APP_DB_PASSWORD", "short",
                "APP_DB_MIN_POOL", "20",
                "APP_MAIL_RELAY", "mail.example.com"));
    assertThat(run.lines())
        .containsExactlyInAnyOrder(
            "Cannot start:",
            "  APP_PORT must be a whole number",
            "  APP_DB_PASSWORD must have at least 12 characters",
            "  APP_DB_URL is required",
            "  APP_DB_MIN_POOL must not exceed the largest pool size",
            "  APP_MAIL_SENDER is required",
            "  APP_HOSTS is required");
    assertThat(run.status()).isOne();
  }
}
