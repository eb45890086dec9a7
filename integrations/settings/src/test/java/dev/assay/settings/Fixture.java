package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Default;
import dev.assay.annotations.Description;
import dev.assay.annotations.Example;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;

/** A record to read, a folder to write its files in, and a way to show issues. */
abstract class Fixture {
  @Parseable
  record Config(
      @Description("The port to listen on.") @Default("8080") @Min(1) int port,
      @Default("false") boolean verbose,
      @Default("[]") List<String> hosts,
      @Default("{}") Map<String, Integer> limits,
      @Alias("title") Optional<String> name,
      Db db) {

    record Db(
        @Example("jdbc:h2:mem:a b") String url,
        @Secret Optional<String> password,
        @Default("10") @Max(100) int maxPool) {}
  }

  static final Parser<Config> CONFIG = Parser.forType(Config.class);

  /** Gives the one required value. */
  static final Settings BASE =
      Settings.layers().env(Map.of("APP_DB_URL", "u", "HOST", "h", "EMPTY", ""), "APP");

  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  String withoutFolder(String text) {
    return text.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  List<String> issues(Result<?> result) {
    return outline(result.issues());
  }

  List<String> outline(List<Issue> issues) {
    return issues.stream()
        .map(
            i ->
                withoutFolder(i.path() + " " + i.code() + " [" + i.location().orElse("") + "]")
                    .strip())
        .toList();
  }
}
