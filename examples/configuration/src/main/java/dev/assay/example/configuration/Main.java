package dev.assay.example.configuration;

import dev.assay.Result;
import dev.assay.settings.Settings;
import java.nio.file.Path;

/** Starts only if every setting is valid. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Settings settings =
        Settings.layers()
            .optionalFile(Path.of("app.properties"))
            .dotenv(Path.of(".env"), "APP")
            .directory(Path.of("secrets"))
            .env(System.getenv(), "APP")
            .arguments(arguments);
    if (settings.helpRequested()) {
      System.out.print(settings.help(ConfigParser.INSTANCE));
      return;
    }
    Result<Config> result = settings.parse(ConfigParser.INSTANCE);
    if (result instanceof Result.Ok<Config> ok) {
      System.out.print(settings.listing(ConfigParser.INSTANCE));
      start(ok.value());
      return;
    }
    System.err.println("Cannot start:");
    System.err.println(result.issues().pretty());
    System.exit(1);
  }

  private static void start(Config config) {
    System.out.println("Configured for " + config.hosts() + " on port " + config.port());
  }
}
