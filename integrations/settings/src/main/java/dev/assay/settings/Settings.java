package dev.assay.settings;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.BaseParser;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Layers of settings, which are merged and then parsed into one record.
 *
 * <p>The later layer wins. Records and maps merge by key; a list or a single value is replaced
 * whole. Only the winning value is checked, and each issue's location says where it came from.
 *
 * <p>Instances are immutable and thread-safe: each method that adds a layer returns a copy. Files
 * are read at each parse. Bad input never throws; a file that exists but cannot be read throws
 * {@link UncheckedIOException}.
 */
public final class Settings {
  private final List<Layer> layers;

  private Settings(List<Layer> layers) {
    this.layers = layers;
  }

  /** Returns settings with no layer yet. */
  public static Settings layers() {
    return new Settings(List.of());
  }

  /**
   * Adds a file that must exist. Its extension gives its format: {@code json}, {@code properties},
   * or with {@code assay-jackson} and the format's library, {@code yaml}, {@code yml} or {@code
   * toml}.
   *
   * @throws IllegalArgumentException for another extension, or if a library is missing
   */
  public Settings file(Path file) {
    return plus(new FileLayer(file, FileFormat.of(file), true));
  }

  /** Adds a file as {@link #file} does, but one that may be missing. */
  public Settings optionalFile(Path file) {
    return plus(new FileLayer(file, FileFormat.of(file), false));
  }

  /** Adds the variables of a {@code .env} file that begin with a prefix. It may be missing. */
  public Settings dotenv(Path file, String prefix) {
    return plus(new DotenvLayer(Objects.requireNonNull(file), KeyStyle.prefix(prefix)));
  }

  /**
   * Adds a directory with one file for each value, such as {@code db.password} or {@code
   * DB_PASSWORD}. It may be missing. All its values are masked in the {@link #listing}.
   */
  public Settings directory(Path directory) {
    return plus(new DirectoryLayer(Objects.requireNonNull(directory)));
  }

  /**
   * Adds the variables that begin with a prefix: with {@code APP}, the variable {@code
   * APP_DB_MAX_POOL} is {@code db.maxPool}. Files can refer to all of them, with or without it.
   */
  public Settings env(Map<String, String> variables, String prefix) {
    return plus(new EnvLayer(new TreeMap<>(variables), KeyStyle.prefix(prefix)));
  }

  /** Adds arguments such as {@code --db.max-pool=5}, {@code --port 80} and {@code --verbose}. */
  public Settings arguments(String... arguments) {
    return plus(new ArgumentLayer(List.of(arguments)));
  }

  private Settings plus(Layer layer) {
    return new Settings(Lists.plus(layers, layer));
  }

  /** Merges the layers and parses them with the parser's own options. */
  public <T> Result<T> parse(Parser<T> parser) {
    return parse(parser, BaseParser.from(parser).options());
  }

  /**
   * Merges the layers and parses them. Warnings about unknown keys go to the options' listener, or
   * else to the {@link System.Logger} named {@code dev.assay.settings}.
   */
  public <T> Result<T> parse(Parser<T> parser, Options options) {
    return new MergedLayers(layers, InputShape.of(parser), options).parse(parser);
  }

  /** Returns whether the arguments hold {@code --help} or {@code -h}. */
  public boolean helpRequested() {
    return layers.stream().anyMatch(layer -> layer instanceof ArgumentLayer a && a.asksForHelp());
  }

  /**
   * Returns the text for {@code --help}: each setting with its argument, type, description and
   * default, and its variable if there is a layer of them. It reads no layer.
   */
  public String help(Parser<?> parser) {
    String prefix = null;
    for (Layer layer : layers) {
      prefix = layer.variablePrefix() != null ? layer.variablePrefix() : prefix;
    }
    return HelpText.help(KnownSetting.all(InputShape.of(parser)), prefix);
  }

  /** Returns a {@code .env} file to fill in, in which only the required variables are active. */
  public static String exampleDotenv(Parser<?> parser, String prefix) {
    return HelpText.dotenv(KnownSetting.all(InputShape.of(parser)), KeyStyle.prefix(prefix));
  }

  /**
   * Returns a line for each value in force, with its origin, as it was written and unchecked.
   * Values under {@code @Secret} or from a {@link #directory} are masked, and unknown keys are left
   * out.
   */
  public String listing(Parser<?> parser) {
    return new MergedLayers(layers, InputShape.of(parser), BaseParser.from(parser).options())
        .listing();
  }
}
