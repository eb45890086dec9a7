package dev.assay.processor.catalogue;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises a problem in a diagnostic's text. */
public final class Wording {
  private Wording() {}

  /** Returns whether a message is this problem's, whatever its arguments. */
  public static boolean isOf(Problem problem, String message) {
    return message.matches(
        Stream.of(problem.template().split("%(\\d\\$)?s", -1))
            .map(text -> Pattern.quote(text.replace("%%", "%")))
            .collect(Collectors.joining(".*")));
  }
}
