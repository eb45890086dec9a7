package dev.assay.processor.pattern;

import java.util.List;
import java.util.Random;

/** Makes small regexes, and texts over the same few characters so that many of them match. */
final class RegexGenerator {
  private static final List<String> CHARACTERS =
      split(
          "a a a b b A B k K s 1 0 _ - & ] ^ . # é É ß ẞ ſ \u212a İ ı ǅ µ ÿ ২ 😀 𐐀 𐐨"
              + " \ud83d \ude00 \n \n \r \r\n \t \u0085 \u2028 \u00a0 \u000b");
  private static final List<String> LITERALS =
      split(
          "a a a a b b b A k s 1 _ - & ] } é ß ẞ ſ İ ǅ µ 😀 𐐀 \ud83d \ude00 \\n \\n \\r \\t \\."
              + " \\^ \\- \\x61 \\x{1F600} \\u0062 \\ud83d\\ude00 \\ud83d \\ude00 \\0141 \\012 \\cJ"
              + " \\Qa.\\E \\Q1]\\E \\Q\\E \\N{DIGIT\tONE} #b\n");
  private static final List<String> CLASSES =
      split("\\d \\D \\w \\W \\s \\S \\h \\H \\v \\V \\pL \\p{Lu} \\P{L} \\p{Alpha} \\p{Lower}");
  private static final List<String> RANGES =
      split("a-b a-z A-Z 0-9 !-- à-ÿ \\x00-\\x7f \\ud800-\\udbff \\udc00-\\udfff 𐐀-𐐅 ^ - . $");
  private static final List<String> SPECIALS = split(". . . ^ ^ $ $ \\A \\z \\Z \\G \\R \\R");
  private static final List<String> FLAGS = split("i i iu iu s m m d md x U iU iU-u -i is-m");
  private static final List<String> GROUPS = split("( ( ( ( (?: (?: (?: (?> (?>");
  private static final List<String> LOOKS = split("(?= (?! (?<= (?<!");
  private static final List<String> QUANTIFIERS =
      split("? ? * * + + {2} {0} {1} {0,2} {1,3} {2,} {2,3} {2}{3}");

  private static final List<String> ASCII_ATOMS =
      split("a b 1 _ - \\n \\w \\s [a-] [\\w.] \\b \\b \\b \\B \\B ^ $ (?m:$) (?m:^)");

  private final Random random;
  private boolean ascii;
  private int names;

  RegexGenerator(long seed) {
    random = new Random(seed);
  }

  /** A regex, which Java may refuse. */
  String regex() {
    // Word boundaries have an automaton only where a pattern keeps to ASCII.
    ascii = oneIn(5);
    return (oneIn(3) ? "(?" + pick(FLAGS) + ")" : "") + choice(2);
  }

  /** A text of up to five characters, drawn from a small selection. */
  String text() {
    List<String> selection =
        oneIn(2) ? CHARACTERS : List.of("a", "b", "\n", ascii ? "-" : "\r", "a");
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(oneIn(2) ? 3 : 6); i > 0; i--) {
      text.append(oneIn(30) ? " " : pick(selection));
    }
    return text.toString();
  }

  private String choice(int depth) {
    StringBuilder regex = new StringBuilder();
    for (int i = oneIn(12) ? 0 : 1 + random.nextInt(3); i > 0; i--) {
      regex.append(atom(depth)).append(oneIn(20) ? " " : "");
      if (oneIn(2)) {
        regex.append(pick(QUANTIFIERS)).append(oneIn(8) ? "?" : oneIn(8) ? "+" : "");
      }
    }
    return oneIn(4) ? regex + "|" + choice(depth) : regex.toString();
  }

  private String atom(int depth) {
    if (ascii) {
      return depth > 0 && oneIn(4) ? opening() + choice(depth - 1) + ")" : pick(ASCII_ATOMS);
    }
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0, 1, 2 -> literal();
      case 3, 4 -> oneIn(40) ? pick(List.of("\\b", "\\1", "\\X")) : pick(SPECIALS);
      case 5 -> oneIn(6) ? "(?" + pick(FLAGS) + ")" : pick(CLASSES);
      case 6 -> characterClass();
      default -> opening() + choice(depth - 1) + ")";
    };
  }

  private String opening() {
    return switch (random.nextInt(10)) {
      case 0 -> pick(LOOKS);
      case 1 -> "(?" + pick(FLAGS) + ":";
      case 2 -> "(?<g" + names++ + ">";
      default -> pick(GROUPS);
    };
  }

  private String characterClass() {
    StringBuilder members = new StringBuilder(oneIn(3) ? "[^" : "[");
    for (int i = random.nextInt(3); i >= 0; i--) {
      members.append(
          switch (random.nextInt(9)) {
            case 0, 1, 2 -> literal();
            case 3, 4, 5 -> pick(RANGES);
            case 6 -> pick(CLASSES);
            case 7 -> characterClass();
            default -> "&&" + (oneIn(2) ? characterClass() : pick(RANGES));
          });
    }
    return members + "]";
  }

  private String literal() {
    return pick(LITERALS).replace('\t', ' ');
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static List<String> split(String options) {
    return List.of(options.split(" ", -1));
  }
}
