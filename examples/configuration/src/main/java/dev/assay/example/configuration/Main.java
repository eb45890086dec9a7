package dev.assay.example.configuration;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Result;

/** Starts only if every setting is valid. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Result<Settings> result = Parsers.parse(Settings.class, Input.env(System.getenv(), "APP_"));
    if (result instanceof Result.Ok<Settings> ok) {
      start(ok.value());
      return;
    }
    System.err.println("Cannot start:");
    for (Issue issue : result.issues()) {
      System.err.println("  " + issue.location().orElse("the environment") + " " + issue.message());
    }
    System.exit(1);
  }

  private static void start(Settings settings) {
    System.out.println("Configured for " + settings.hosts() + " on port " + settings.port());
  }
}
