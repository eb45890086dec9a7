package dev.assay.cli;

import dev.assay.annotations.Fallback;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Writes an enum of the labels that were seen, with a fallback for those that were not. */
final class EnumWriter {
  private EnumWriter() {}

  static String declaration(String name, Set<String> labels, SourceText source) {
    boolean snakeCase = labels.stream().allMatch(label -> label.matches("[a-z]++(?:_[a-z]++)*+"));
    Set<String> taken = new HashSet<>();
    StringBuilder text = new StringBuilder();
    if (snakeCase) {
      text.append(
          "@%s(naming = %s.SNAKE_CASE)\n"
              .formatted(source.name(Parseable.class), source.name(Naming.class)));
    }
    text.append("public enum ").append(name).append(" {\n");
    for (String label : labels) {
      String constant = claim(String.join("_", Words.of(label)).toUpperCase(Locale.ROOT), taken);
      boolean spelled = snakeCase || constant.equals(label);
      text.append(
          spelled
              ? "  "
              : "  @" + source.name(Name.class) + "(" + SourceText.literal(label) + ") ");
      text.append(constant).append(",\n");
    }
    String fallback = claim(taken.contains("UNKNOWN") ? "UNRECOGNIZED" : "UNKNOWN", taken);
    return text + "  @" + source.name(Fallback.class) + " " + fallback + "\n}\n";
  }

  private static String claim(String stem, Set<String> taken) {
    String name = stem;
    while (!taken.add(name)) {
      name += "_X";
    }
    return name;
  }
}
