package dev.assay.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes text from a pattern that has no automaton, by following its syntax. Look-around is met only
 * by luck, which it helps along; the parser then judges the text.
 */
final class RegexSampler {
  private static final Pattern QUANTIFIER =
      Pattern.compile("(?:([*+?])|\\{([0-9]+)(,([0-9]*))?})[?+]?");
  private static final Pattern GROUP =
      Pattern.compile("\\((?:\\?(?:<([A-Za-z][A-Za-z0-9]*)>|(<?[=!])|[A-Za-z-]*[:>]?))?");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:Q(.*?)(?:\\\\E|\\z)|k<(\\w+)>|([1-9])|([bBAzZG])|[pPxN]\\{[^}]*}|[pPc].|x..|u....|0[0-7]{1,3}|.)",
          Pattern.DOTALL);

  /** The text so far, what its groups have matched, and how often a loop may go round. */
  private record Attempt(StringBuilder text, Map<String, String> groups, int spread, Draw draw) {}

  private final String regex;
  private final Consumer<Attempt> root;
  private int position;
  private int groupCount;

  RegexSampler(String regex) {
    this.regex = regex;
    root = alternatives();
  }

  /** Returns text whose length is within the bounds, if a few tries find any. */
  String text(int min, int max, Draw draw) {
    String text = "";
    for (int tries = 0; tries < 50; tries++) {
      int spread = 1 + draw.random.nextInt(Math.min(min, 10_000) + 8);
      Attempt attempt = new Attempt(new StringBuilder(), new HashMap<>(), spread, draw);
      root.accept(attempt);
      text = attempt.text.toString();
      if (text.length() >= min && text.length() <= max) {
        break;
      }
    }
    return text;
  }

  private Consumer<Attempt> alternatives() {
    List<List<Consumer<Attempt>>> choices = new ArrayList<>(List.of(new ArrayList<>()));
    while (position < regex.length() && regex.charAt(position) != ')') {
      if (regex.charAt(position) == '|') {
        position++;
        choices.add(new ArrayList<>());
      } else {
        choices.get(choices.size() - 1).add(repeated(atom()));
      }
    }
    return attempt -> attempt.draw.any(choices).forEach(piece -> piece.accept(attempt));
  }

  private Consumer<Attempt> repeated(Consumer<Attempt> atom) {
    Matcher quantifier = take(QUANTIFIER);
    if (quantifier == null) {
      return atom;
    }
    String sign = Objects.requireNonNullElse(quantifier.group(1), "");
    int min = sign.isEmpty() ? Integer.parseInt(quantifier.group(2)) : sign.equals("+") ? 1 : 0;
    String written =
        !sign.isEmpty()
            ? (sign.equals("?") ? "1" : "")
            : Objects.requireNonNullElse(quantifier.group(4), quantifier.group(2));
    int extra = written.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(written) - min;
    return attempt -> {
      int times = min + attempt.draw.random.nextInt(Math.min(extra, attempt.spread) + 1);
      // Loops within loops would else multiply without end.
      for (int i = 0;
          i < times
              && attempt.text.length() < TextFaults.LONGEST
              && (i < min || attempt.text.length() < 40 * attempt.spread);
          i++) {
        atom.accept(attempt);
      }
    };
  }

  private Consumer<Attempt> atom() {
    int start = position;
    Matcher group = take(GROUP);
    if (group != null) {
      return group(group);
    }
    Matcher escape = take(ESCAPE);
    if (escape == null) {
      position = regex.charAt(start) == '[' ? endOfClass() : regex.offsetByCodePoints(start, 1);
    } else if (escape.group(1) != null) {
      String literal = escape.group(1);
      return attempt -> attempt.text.append(literal);
    } else if (escape.group(2) != null || escape.group(3) != null) {
      String name = Objects.requireNonNullElse(escape.group(2), escape.group(3));
      return attempt -> attempt.text.append(attempt.groups.getOrDefault(name, ""));
    }
    String source = regex.substring(start, position);
    boolean anchor =
        source.equals("^") || source.equals("$") || (escape != null && escape.group(4) != null);
    List<String> letters = anchor ? List.of("") : letters(source);
    return attempt -> attempt.text.append(attempt.draw.any(letters));
  }

  private Consumer<Attempt> group(Matcher opening) {
    String name = opening.group(1);
    String look = opening.group(2);
    String number = name != null || opening.group().equals("(") ? String.valueOf(++groupCount) : "";
    Consumer<Attempt> content = alternatives();
    position++;
    if (look != null) {
      // What must lie ahead is often ".*x", and is met by writing it out.
      return attempt -> {
        if (look.equals("=") && attempt.draw.oneIn(3)) {
          content.accept(new Attempt(attempt.text, attempt.groups, 1, attempt.draw));
        }
      };
    }
    return attempt -> {
      int start = attempt.text.length();
      content.accept(attempt);
      Stream.of(number, Objects.requireNonNullElse(name, ""))
          .forEach(key -> attempt.groups.put(key, attempt.text.substring(start)));
    };
  }

  private int endOfClass() {
    int depth = 0;
    int at = position;
    do {
      char c = regex.charAt(at);
      boolean literal =
          c == ']'
              && (regex.startsWith("[]", at - 1) || regex.startsWith("[^]", at - 2))
              && at <= position + 2;
      depth += c == '[' ? 1 : c == ']' && !literal ? -1 : 0;
      at += c == '\\' ? 2 : 1;
    } while (depth > 0 && at < regex.length());
    return Math.min(at, regex.length());
  }

  /** Returns the printable ASCII that one class or letter matches; or if none, some of the rest. */
  private static List<String> letters(String source) {
    Predicate<String> matches;
    try {
      matches = Pattern.compile(source).asMatchPredicate();
    } catch (PatternSyntaxException e) {
      // It means something only under a flag, or in ECMA-262.
      return List.of("a");
    }
    List<String> ascii =
        IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).filter(matches).toList();
    List<String> found =
        !ascii.isEmpty()
            ? ascii
            : IntStream.concat(
                    IntStream.range(0, 0x20000).filter(Character::isLetter),
                    IntStream.range(0, 0x20000))
                .mapToObj(Character::toString)
                .filter(matches)
                .limit(32)
                .toList();
    return found.isEmpty() ? List.of("") : found;
  }

  private @Nullable Matcher take(Pattern token) {
    Matcher matcher = token.matcher(regex).region(position, regex.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher;
  }
}
