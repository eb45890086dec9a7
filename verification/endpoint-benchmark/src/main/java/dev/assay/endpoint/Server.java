package dev.assay.endpoint;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The service in a process of its own, and the load on it. */
final class Server implements AutoCloseable {
  /** What one period of load has measured. */
  record Round(double requestsPerSecond, double bytesPerRequest) {}

  private final Setup setup;
  private final int connections;
  private final Process process;
  private final int port;

  Server(Setup setup, int connections, List<String> jvmOptions) throws IOException {
    this.setup = setup;
    this.connections = connections;
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xms512m", "-Xmx512m", "-XX:+UseSerialGC"));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Service.class.getName(),
            setup.property,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.tomcat.max-keep-alive-requests=-1",
            "--server.tomcat.threads.min-spare=" + connections,
            "--server.tomcat.threads.max=" + connections,
            "--spring.main.banner-mode=off",
            "--logging.level.root=error"));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    port = awaitPort(process.inputReader(StandardCharsets.UTF_8));
  }

  private static int awaitPort(BufferedReader output) throws IOException {
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith(Service.PORT)) {
        return Integer.parseInt(line.substring(Service.PORT.length()));
      }
      System.err.println(line);
    }
    throw new IOException("The service did not start");
  }

  byte[] echo(byte[] order) throws IOException {
    try (Connection connection = new Connection(port, setup.path, order)) {
      return connection.send();
    }
  }

  /** Sends the order on every connection, each time as soon as the last answer is there. */
  Round load(byte[] order, int seconds)
      throws IOException, InterruptedException, ExecutionException {
    long allocated = allocated();
    long start = System.nanoTime();
    Callable<Long> client =
        () -> {
          long count = 0;
          try (Connection connection = new Connection(port, setup.path, order)) {
            for (; System.nanoTime() - start < seconds * 1_000_000_000L; count++) {
              connection.send();
            }
          }
          return count;
        };
    ExecutorService clients = Executors.newFixedThreadPool(connections);
    double requests = 0;
    try {
      for (Future<Long> count : clients.invokeAll(Collections.nCopies(connections, client))) {
        requests += count.get();
      }
    } finally {
      clients.shutdown();
    }
    double elapsed = (System.nanoTime() - start) / 1e9;
    return new Round(requests / elapsed, (allocated() - allocated) / requests);
  }

  private long allocated() throws IOException {
    try (Connection connection = new Connection(port, "/allocated", new byte[0])) {
      return Long.parseLong(new String(connection.send(), StandardCharsets.US_ASCII));
    }
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.getInputStream().transferTo(System.err);
  }
}
