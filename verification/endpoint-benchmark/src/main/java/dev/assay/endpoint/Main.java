package dev.assay.endpoint;

import dev.assay.Input;
import dev.assay.Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the service in each setup in turn, loads it, and prints a table in Markdown. */
@Command(
    name = "run",
    showDefaultValues = true,
    description = "Measures a Spring Boot service that echoes an order.")
public final class Main implements Callable<Integer> {
  @Option(names = "--setups", split = ",", description = "some of ${COMPLETION-CANDIDATES}")
  private List<Setup> setups = List.of(Setup.values());

  @Option(names = "--warm-up", description = "seconds of load before the first round")
  private int warmUp = 28;

  @Option(names = "--rounds", description = "how many rounds are measured")
  private int rounds = 5;

  @Option(names = "--seconds", description = "the length of a round")
  private int seconds = 2;

  @Option(names = "--connections", description = "connections, and threads in the server")
  private int connections = 4;

  @Option(names = "--order", description = "the body of each request")
  private Path order =
      Path.of("verification/benchmarks/src/main/resources/dev/assay/benchmarks/order.json");

  @Option(names = "--jvm", description = "an option for the service's JVM, such as a profiler's")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(names = "--help", usageHelp = true, description = "shows this text")
  boolean help;

  private Main() {}

  /** Runs the command. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    byte[] json = Files.readAllBytes(order);
    System.out.println(
        "| Setup | Requests a second | Slowest and fastest round | Bytes allocated a request |");
    System.out.println("|---|--:|--:|--:|");
    for (Setup setup : setups) {
      List<Server.Round> measured = new ArrayList<>();
      try (Server server = new Server(setup, connections, jvmOptions)) {
        if (!parse(server.echo(json)).equals(parse(json))) {
          throw new IllegalStateException(setup + " does not answer with the order");
        }
        Server.Round unused = server.load(json, warmUp);
        while (measured.size() < rounds) {
          measured.add(server.load(json, seconds));
        }
      }
      double[] rates =
          measured.stream().mapToDouble(Server.Round::requestsPerSecond).sorted().toArray();
      double[] bytes =
          measured.stream().mapToDouble(Server.Round::bytesPerRequest).sorted().toArray();
      System.out.printf(
          Locale.ROOT,
          "| %s | %,.0f | %,.0f to %,.0f | %,.0f |%n",
          setup,
          rates[rounds / 2],
          rates[0],
          rates[rounds - 1],
          bytes[rounds / 2]);
    }
    return 0;
  }

  private static Order parse(byte[] json) {
    return Parser.forType(Order.class).parse(Input.json(json)).orElseThrow();
  }
}
