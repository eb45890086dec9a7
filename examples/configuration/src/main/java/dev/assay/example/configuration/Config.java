package dev.assay.example.configuration;

import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.StartsWith;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Everything the service can be told.
 *
 * @param port The port to listen on.
 * @param hosts The names that the service answers to.
 * @param timeout How long a request may take.
 */
@Parseable
record Config(
    @Default("8080") @Min(1) @Max(65535) int port,
    List<@Hostname String> hosts,
    @Default("30s") Duration timeout,
    Database db,
    Optional<Mail> mail) {

  record Database(
      @StartsWith("jdbc:") String url,
      @Secret @Size(min = 12) String password,
      @Default("2") @Min(0) int minPool,
      @Default("10") @Max(100) int maxPool) {

    @Check(at = "minPool", message = "must not exceed the largest pool size")
    static boolean poolFits(int minPool, int maxPool) {
      return minPool <= maxPool;
    }
  }

  /** Absent unless one of its values is set. */
  record Mail(@Hostname String relay, @Email String sender) {}
}
