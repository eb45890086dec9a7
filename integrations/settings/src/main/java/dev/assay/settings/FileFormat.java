package dev.assay.settings;

import java.nio.file.Path;
import java.util.Locale;

/** The formats of settings files. */
enum FileFormat {
  PROPERTIES,
  JSON,
  YAML,
  TOML;

  static FileFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "properties" -> PROPERTIES;
      case "json" -> JSON;
      case "yaml", "yml" -> YAML.needing("yaml", "YAMLMapper");
      case "toml" -> TOML.needing("toml", "TomlMapper");
      default ->
          throw new IllegalArgumentException(
              file
                  + " does not end in .json, .properties, .yaml, .yml or .toml; for a .env file, call dotenv");
    };
  }

  /** Checked at once, so that a missing library does not wait for an optional file to appear. */
  private FileFormat needing(String library, String mapper) {
    try {
      ClassLoader loader = FileFormat.class.getClassLoader();
      Class.forName("dev.assay.jackson.JacksonInput", false, loader);
      Class.forName("tools.jackson.dataformat." + library + "." + mapper, false, loader);
      return this;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      throw new IllegalArgumentException(
          "To read "
              + this
              + ", add the dependencies dev.assay:assay-jackson and tools.jackson.dataformat:jackson-dataformat-"
              + library,
          e);
    }
  }
}
