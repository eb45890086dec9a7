package dev.assay.formats;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The grammar of Semantic Versioning 2.0.0. Its published regex overflows Java's stack on long
 * text.
 */
final class SemanticVersions {
  private static final String NUMBER = "(?:0|[1-9][0-9]*+)";
  private static final Pattern SHAPE =
      Pattern.compile(
          String.join("\\.", NUMBER, NUMBER, NUMBER)
              + "(?:-([0-9A-Za-z.-]++))?(?:\\+([0-9A-Za-z.-]++))?");

  /** In a list of identifiers that has a dot added at each end. */
  private static final Pattern LEADING_ZERO = Pattern.compile("\\.0[0-9]++\\.");

  private SemanticVersions() {}

  static boolean isValid(String text) {
    Matcher parts = SHAPE.matcher(text);
    if (!parts.matches()) {
      return false;
    }
    String preRelease = "." + Objects.requireNonNullElse(parts.group(1), "0") + ".";
    String build = "." + Objects.requireNonNullElse(parts.group(2), "0") + ".";
    return !preRelease.contains("..")
        && !build.contains("..")
        && !LEADING_ZERO.matcher(preRelease).find();
  }
}
