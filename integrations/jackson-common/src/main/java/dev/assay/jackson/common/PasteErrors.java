package dev.assay.jackson.common;

import dev.assay.Issue;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Explains the syntax errors that come from copying text from a web page: a Markdown code fence or
 * a no-break space. Parsers report these as unrelated errors on other lines.
 */
final class PasteErrors {
  private static final Pattern NO_BREAK_SPACE = Pattern.compile("[:=]\u00A0|\u00A0[:=]");

  private PasteErrors() {}

  /** Returns the result, with a better message if the text is malformed and has one of the two. */
  static Result<Node> explain(Result<Node> result, String text) {
    if (result.isOk() || !result.issues().get(0).code().equals(Issue.SYNTAX)) {
      return result;
    }
    if (text.startsWith("```")) {
      String message = "begins with a Markdown code fence; remove it and the closing one";
      return Result.err(ReadFailure.syntax(message, Locations.of(1, 1)).issue());
    }
    Matcher space = NO_BREAK_SPACE.matcher(text);
    if (!space.find()) {
      return result;
    }
    // It may be inside quotes, where it is harmless, so the parser's message is kept too.
    Issue issue = result.issues().get(0);
    String place = Locations.after(text.substring(0, text.indexOf('\u00A0', space.start())));
    String message = issue.message() + "; there is a no-break space at " + place;
    return Result.err(ReadFailure.syntax(message, issue.location().orElse(null)).issue());
  }
}
