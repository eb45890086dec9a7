package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Normaliser;
import dk.brics.automaton.Automaton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes text from the intersection of all its patterns, formats and sizes. */
final class TextGenerator implements Generator {
  /** No valid text is made longer than this, unless it must be. */
  private static final int LONGEST = 10_000;

  /** How far past a wanted length one that the patterns allow is looked for. */
  private static final int REACH = 2000;

  private final Constraints constraints;
  private final boolean oneChar;
  private final Alphabet alphabet;
  private final Automaton patterns;
  private final Map<Formats.Tier, Language> languages = new EnumMap<>(Formats.Tier.class);
  private final List<RegexSampler> samplers = new ArrayList<>();

  /** Makes the text in place of the automata, where it is an address or a number; or null. */
  private final @Nullable Generator special;

  /** The tiers that valid text comes from. */
  private final List<Formats.Tier> tiers;

  private final int shortest;
  private final int longest;
  private final List<Integer> edgeLengths;

  TextGenerator(Constraints constraints, boolean oneChar) {
    this.constraints = constraints;
    this.oneChar = oneChar;
    List<PatternTable> tables = new ArrayList<>();
    for (Constraints.Regex regex : constraints.regexes) {
      if (PatternTable.isKnown(regex.table())) {
        tables.add(new PatternTable(Objects.requireNonNull(regex.table())));
      } else {
        samplers.add(new RegexSampler(regex.source()));
      }
    }
    alphabet =
        new Alphabet(
            IntStream.concat(
                constraints.formats.stream().flatMapToInt(format -> format.argument().codePoints()),
                tables.stream().flatMapToInt(PatternTable::supplementaryCodePoints)));
    patterns =
        tables.stream()
            .map(table -> table.toAutomaton(alphabet))
            .reduce(alphabet.anyText(oneChar), Automaton::intersection);
    special =
        constraints.spelledNumber != null
            ? new NumberGenerator(BigDecimal.class, constraints.spelledNumber)
            : constraints.cidr != null
                ? new AddressGenerator(constraints.cidr)
                : constraints.ip != null ? new AddressGenerator(constraints.ip) : null;
    // Email addresses and host names have limits of their own.
    boolean named =
        constraints.formats.stream()
            .anyMatch(format -> Set.of("email", "hostname").contains(format.format().issueName()));
    int max = Math.min(constraints.maxSize, Math.max(constraints.minSize, named ? 253 : LONGEST));
    List<Formats.Tier> reserved =
        Formats.hasTiers(constraints)
            ? List.of(Formats.Tier.EXAMPLE, Formats.Tier.UNDER_EXAMPLE)
            : List.of(Formats.Tier.ANY);
    tiers = nearest(reserved, constraints.minSize, max) >= 0 ? reserved : List.of(Formats.Tier.ANY);
    shortest = nearest(tiers, constraints.minSize, max);
    // Without a bound of its own, text keeps to the first tier.
    int last =
        constraints.maxSize == Integer.MAX_VALUE
            ? nearest(tiers.subList(0, 1), Math.min(max, shortest + 300), shortest)
            : nearest(tiers, max, shortest);
    longest = Math.max(shortest, last);
    edgeLengths =
        constraints.minSize == 0 && tiers.size() > 1
            ? List.of(Math.max(shortest, nearest(tiers.subList(0, 1), 0, max)), longest)
            : List.of(shortest, longest);
  }

  private Language language(Formats.Tier tier) {
    return languages.computeIfAbsent(
        tier,
        unused ->
            new Language(
                Formats.of(constraints, tier, alphabet).stream()
                    .reduce(patterns.clone(), Automaton::intersection),
                alphabet));
  }

  /** Returns the first length on the way from one to another that some text has, or else -1. */
  private int nearest(List<Formats.Tier> among, int from, int to) {
    int direction = to >= from ? 1 : -1;
    for (int length = from;
        (to - length) * (long) direction >= 0 && (direction < 0 || length - from <= REACH);
        length += direction) {
      for (Formats.Tier tier : among) {
        if (language(tier).has(length)) {
          return length;
        }
      }
    }
    return -1;
  }

  private String text(List<Formats.Tier> among, int length, boolean awkward, Draw draw) {
    for (Formats.Tier tier : among) {
      if (language(tier).has(length)) {
        String text = language(tier).text(length, awkward, draw);
        return constraints.namedFormat == null
            ? text
            : constraints.namedFormat.finish().apply(text);
      }
    }
    return "";
  }

  @Override
  public Object generate(Draw draw, Node node) {
    // The parser judges what these make, and if it refuses, the automata get their turn.
    boolean automataFirst = draw.mode == Draw.Mode.RETRY && draw.oneIn(2);
    if (special != null && !automataFirst) {
      return plain(special.generate(draw, node));
    } else if (!samplers.isEmpty() && !automataFirst) {
      return draw.any(samplers).text(constraints.minSize, constraints.maxSize, draw);
    }
    int edge = draw.edge(this, 3);
    boolean tooCostly =
        edge == 1 && longest > 32 && draw.hasTriedAll(this, 3) && !draw.oneIn(longest / 16);
    int length = edge == 0 || (edge == 1 && !tooCostly) ? edgeLengths.get(edge) : usualLength(draw);
    String text =
        text(tiers, length, edge == 2 || (draw.mode == Draw.Mode.VARIED && draw.oneIn(6)), draw);
    return edge == 2 && constraints.normalisers.contains(Normaliser.TRIM)
        ? " " + text + "\t"
        : text;
  }

  private int usualLength(Draw draw) {
    int least =
        Math.min(longest, Math.max(edgeLengths.get(0), draw.mode == Draw.Mode.RETRY ? 0 : 3));
    int wanted =
        Math.min(
            longest,
            least + draw.random.nextInt(draw.mode == Draw.Mode.RETRY && draw.oneIn(4) ? 60 : 10));
    int length = nearest(tiers.subList(0, 1), wanted, longest);
    length = length >= 0 ? length : nearest(tiers.subList(0, 1), wanted, shortest);
    return length >= 0 ? length : nearest(tiers, wanted, longest);
  }

  private static String plain(@Nullable Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : String.valueOf(value);
  }

  /** Returns text that meets all constraints but its size, with a length near the one given. */
  private String ofLength(int length, int direction, Draw draw, int attempt) {
    if (!samplers.isEmpty() && attempt % 2 == 1) {
      return draw.any(samplers).text(length, length, draw);
    }
    List<Formats.Tier> all = List.of(Formats.Tier.values());
    return text(all, nearest(all, length, direction < 0 ? 0 : Integer.MAX_VALUE), false, draw);
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType(1)));
    if (constraints.minSize > 0) {
      faults.add(
          Fault.of(
              Issue.TOO_SMALL,
              (valid, draw, attempt) -> ofLength(constraints.minSize - 1, -1, draw, attempt)));
    }
    if (constraints.maxSize < TextFaults.LONGEST) {
      faults.add(
          Fault.of(
              Issue.TOO_BIG,
              (valid, draw, attempt) -> ofLength(constraints.maxSize + 1, 1, draw, attempt)));
    }
    if (oneChar) {
      faults.add(Fault.of(Issue.INVALID_FORMAT, (valid, draw, attempt) -> valid + "a"));
    }
    for (Fault fault : special == null ? List.<Fault>of() : special.faults()) {
      if (!fault.code().equals(Issue.INVALID_TYPE)) {
        faults.add(
            Fault.of(
                fault.code(),
                (valid, draw, attempt) -> plain(fault.change().apply(valid, draw, attempt))));
      }
    }
    faults.addAll(TextFaults.of(constraints));
    return faults;
  }
}
