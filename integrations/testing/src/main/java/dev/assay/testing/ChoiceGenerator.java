package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes one of some fixed values. */
final class ChoiceGenerator implements Generator {
  private final List<?> values;
  private final List<Fault> faults;
  private final UnaryOperator<Object> toInput;

  ChoiceGenerator(List<?> values, List<Fault> faults, UnaryOperator<Object> toInput) {
    this.values = values;
    this.faults = faults;
    this.toInput = toInput;
  }

  /** Returns the generator of a type that is read from text, of which these are examples. */
  static Generator ofTexts(String malformed, String... values) {
    return new ChoiceGenerator(
        List.of(values),
        List.of(Fault.wrongType(1), Fault.replacing(Issue.INVALID_FORMAT, malformed)),
        given -> given instanceof Locale locale ? locale.toLanguageTag() : given);
  }

  /** Returns the generator of the values that {@code @OneOf} or {@code @Literal} allows. */
  static Generator ofAllowed(List<?> allowed) {
    Object other = !allowed.isEmpty() && allowed.get(0) instanceof String ? 1 : "text";
    return new ChoiceGenerator(
        allowed,
        List.of(Fault.wrongType(other), Fault.of(Issue.NOT_ALLOWED, ChoiceGenerator::neighbour)),
        given -> given);
  }

  static Generator ofEnum(Descriptor descriptor, Constraints constraints) {
    List<Object> allowed = new ArrayList<>();
    List<Fault> faults =
        new ArrayList<>(
            List.of(
                Fault.wrongType(descriptor.tagType() == String.class ? 1 : "text"),
                Fault.of(Issue.NOT_ALLOWED, ChoiceGenerator::neighbour)));
    for (Member constant : descriptor.members()) {
      Object name = descriptor.tagValue(constant.key());
      if (constraints.allowed == null || constraints.allowed.contains(constant.key())) {
        allowed.add(name);
        allowed.addAll(
            constant.role() == Member.Role.FALLBACK ? List.of(unknownName(descriptor)) : List.of());
      } else if (faults.size() == 2) {
        faults.add(Fault.replacing(Issue.NOT_ALLOWED, name));
      }
    }
    return new ChoiceGenerator(
        allowed,
        faults,
        given ->
            descriptor.members().stream()
                .filter(
                    member ->
                        given instanceof Enum<?> constant && constant.name().equals(member.name()))
                .map(member -> descriptor.tagValue(member.key()))
                .findFirst()
                .orElse(given));
  }

  /** Returns a name or a tag that only the fallback of an enum or a union stands for. */
  static Object unknownName(Descriptor owner) {
    Set<String> known =
        owner.members().stream()
            .filter(member -> member.role() != Member.Role.FALLBACK)
            .flatMap(member -> member.keys().stream())
            .collect(Collectors.toSet());
    if (owner.tagType() == Boolean.class) {
      return !known.contains("true");
    }
    String prefix = owner.tagType() == Long.class ? "99" : "unknown";
    return owner.tagValue(
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> prefix + i)
            .filter(name -> !known.contains(name))
            .findFirst()
            .orElseThrow());
  }

  private static Object neighbour(Object valid, Draw draw, int attempt) {
    if (valid instanceof Boolean truth) {
      return !truth;
    }
    if (valid instanceof Number) {
      return new BigDecimal(valid.toString())
          .add(BigDecimal.valueOf((attempt / 2 + 1) * (attempt % 2 == 0 ? 1L : -1L)));
    }
    return attempt == 0 ? valid + "x" : TextFaults.edited(valid.toString(), draw, attempt);
  }

  @Override
  public @Nullable Object generate(Draw draw, Node node) {
    if (values.isEmpty()) {
      return null;
    }
    return values.get(draw.mode == Draw.Mode.PLAIN ? 0 : draw.choose(this, values.size()));
  }

  @Override
  public List<Fault> faults() {
    return faults;
  }

  @Override
  public Object toInput(Object given) {
    return toInput.apply(given);
  }
}
