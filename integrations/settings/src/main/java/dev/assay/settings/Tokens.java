package dev.assay.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text that is known to be well-formed into tokens, and counts its lines. */
final class Tokens {
  private final String text;
  private final Matcher matcher;
  private String current = "";
  private int line = 1;
  private int counted;

  /** What the pattern does not match, such as white space, is skipped. */
  Tokens(Pattern token, String text) {
    this.text = text;
    matcher = token.matcher(text);
    take();
  }

  /** Returns the current token, which is empty at the end. */
  String peek() {
    return current;
  }

  /** Returns the line on which the current token begins. */
  int line() {
    return line;
  }

  String take() {
    String taken = current;
    current = matcher.find() ? matcher.group() : "";
    for (int start = current.isEmpty() ? counted : matcher.start(); counted < start; counted++) {
      char c = text.charAt(counted);
      line += c == '\n' || (c == '\r' && text.charAt(counted + 1) != '\n') ? 1 : 0;
    }
    return taken;
  }

  boolean takeIf(String token) {
    boolean found = current.equals(token);
    if (found) {
      take();
    }
    return found;
  }
}
