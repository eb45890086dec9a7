package dev.assay.cli;

import java.util.Locale;

/** The kinds of file that can be read. */
enum Format {
  /** One value; or an array of them, where a value cannot itself be an array. */
  JSON,
  JSON_ARRAY,
  JSONL,
  YAML,
  CSV,
  XLSX;

  boolean isTable() {
    return this == CSV || this == XLSX;
  }

  static Format of(String fileName) {
    return switch (fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "json" -> JSON;
      case "jsonl", "ndjson" -> JSONL;
      case "csv", "tsv" -> CSV;
      case "yaml", "yml" -> YAML;
      case "xlsx", "xlsm" -> XLSX;
      default ->
          throw new Trouble(
              "cannot tell the format of "
                  + (fileName.equals("-") ? "standard input" : fileName)
                  + " by its name; give --format");
    };
  }
}
