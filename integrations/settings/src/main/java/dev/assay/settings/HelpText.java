package dev.assay.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the help text and the example {@code .env} file. */
final class HelpText {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w.,:/@+=-]*");

  private HelpText() {}

  /** The prefix is null if no variables are read. */
  static String help(List<KnownSetting> settings, @Nullable String prefix) {
    StringBuilder text = new StringBuilder();
    for (KnownSetting setting : settings) {
      text.append("  ").append(KeyStyle.argument(setting.path()));
      text.append(setting.shape().takes(Boolean.class) ? "" : " <" + setting.type() + ">");
      text.append(prefix == null ? "" : "  (" + KeyStyle.variable(prefix, setting.path()) + ")");
      String fallback = setting.defaultText();
      String about =
          sentences(
              setting,
              fallback == null || fallback.isEmpty()
                  ? ""
                  : "Default: " + Listing.printable(fallback) + ".");
      text.append(about.isEmpty() ? "\n" : "\n      " + about + "\n");
    }
    return text.toString();
  }

  static String dotenv(List<KnownSetting> settings, String prefix) {
    List<String> entries = new ArrayList<>();
    for (KnownSetting setting : settings) {
      String value = setting.defaultText() != null ? setting.defaultText() : setting.exampleText();
      entries.add(
          "# "
              + sentences(setting, "<" + Listing.printable(setting.type()) + ">")
              + "\n"
              + (setting.required() ? "" : "# ")
              + KeyStyle.variable(prefix, setting.path())
              + "="
              + (value == null ? "" : quoted(value))
              + "\n");
    }
    return String.join("\n", entries);
  }

  private static String sentences(KnownSetting setting, String last) {
    return Stream.of(
            setting.description(),
            setting.required() ? "Required." : "",
            setting.shape().holdsSecret() ? "Secret." : "",
            last)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String value) {
    if (NEEDS_NO_QUOTES.matcher(value).matches()) {
      return value;
    }
    return '"'
        + value.replaceAll("[\\\\\"$]", "\\\\$0").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}
