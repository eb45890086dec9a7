package dev.assay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of the runnable jar. */
@Command(
    name = "assay",
    description = "Infers records from samples, checks files, and prints schemas and test data.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:Success", "1:The input is not valid", "2:The command could not do its work"})
final class Main {
  static final int OK = 0;
  static final int INVALID = 1;
  static final int TROUBLE = 2;

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    // POI logs through Log4j, which would otherwise complain that it has no provider.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    // System.out would hide a failed write, and turn source code to question marks in some locales.
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    System.exit(run(new Streams(System.in, out, err, Progress.onTerminal()), arguments));
  }

  /** What a command reads from and writes to. */
  record Streams(InputStream in, PrintWriter out, PrintWriter err, Progress progress) {}

  static int run(Streams streams, String... arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .addSubcommand(new InferCommand(streams))
            .addSubcommand(new CheckCommand(streams))
            .addSubcommand(new SchemaCommand(streams))
            .addSubcommand(new SampleCommand(streams))
            .setOut(streams.out())
            .setErr(streams.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> misused(e, streams.err()))
            .setExecutionExceptionHandler((e, line, parsed) -> failed(e, streams));
    Converters.register(command);
    int code;
    try {
      code = command.execute(arguments);
    } catch (Error e) {
      // Left alone, the JVM would exit with 1, which says that the input is invalid.
      code = failed(e, streams);
    }
    return streams.out().checkError()
        ? failed(new Trouble("cannot write the output"), streams)
        : code;
  }

  private static int misused(ParameterException e, PrintWriter err) {
    err.println("assay: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return TROUBLE;
  }

  private static int failed(Throwable failure, Streams streams) {
    streams.progress().clear();
    PrintWriter err = streams.err();
    if (failure instanceof Trouble) {
      err.println("assay: " + failure.getMessage());
    } else if (failure instanceof NoClassDefFoundError
        && failure.getCause() instanceof ClassNotFoundException missing) {
      err.println("assay: the record needs " + missing.getMessage() + "; add it to --class-path");
    } else if (failure instanceof UnsupportedClassVersionError) {
      err.println("assay: run this with a newer Java: " + failure.getMessage());
    } else {
      err.print("assay: ");
      failure.printStackTrace(err);
    }
    return TROUBLE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"assay " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
