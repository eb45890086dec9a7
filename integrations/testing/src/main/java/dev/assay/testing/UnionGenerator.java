package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes one member of a union, with its tag. */
final class UnionGenerator implements Generator {
  private final Descriptor descriptor;
  private final List<Member> members;
  private final List<Place> places;
  private final Place tagPlace;
  private final @Nullable String tagKey;

  UnionGenerator(Descriptor descriptor, Places all) {
    this.descriptor = descriptor;
    members = descriptor.members();
    places = members.stream().map(member -> all.of(member.value())).toList();
    tagPlace = all.of(Descriptor.of(descriptor.tagType()));
    tagKey = descriptor.discriminator();
  }

  @Override
  public @Nullable Object generate(Draw draw, Node node) {
    int index = choose(draw, node.requirements);
    Requirements outer = node.requirements;
    Map<Object, Requirements> below = new LinkedHashMap<>(outer.below());
    below.remove(tagKey);
    node.requirements = new Requirements(null, below, outer.choices(), outer.present());
    Object content = places.get(index).generate(draw, node);
    Map<Generator, Integer> choices = new HashMap<>(node.requirements.choices());
    choices.put(this, index);
    node.requirements = new Requirements(null, outer.below(), choices, true);
    Member member = members.get(index);
    if (member.role() == Member.Role.FALLBACK && tagKey == null) {
      // What it reads is an object with one unknown key, which the member's own rules may refuse.
      boolean own = draw.mode == Draw.Mode.RETRY && draw.oneIn(2);
      return own || outer.givesAnything()
          ? content
          : Map.of(ChoiceGenerator.unknownName(descriptor), Map.of());
    }
    Map<String, @Nullable Object> object = tagged(member, content);
    if (object != null
        && member.key().equals(descriptor.defaultTag())
        && !outer.present()
        && draw.mode == Draw.Mode.VARIED
        && draw.oneIn(2)) {
      object.remove(tagKey);
    } else if (object != null
        && member.role() == Member.Role.FALLBACK
        && tagKey != null
        && outer.member(tagKey).given() != null) {
      object.put(tagKey, new Node(tagPlace, outer.member(tagKey), draw));
    }
    return object == null ? content : object;
  }

  /** Returns null if the union has no discriminator. */
  private @Nullable Map<String, @Nullable Object> tagged(Member member, @Nullable Object content) {
    if (tagKey == null) {
      return null;
    }
    boolean fallback = member.role() == Member.Role.FALLBACK;
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put(
        tagKey,
        fallback ? ChoiceGenerator.unknownName(descriptor) : descriptor.tagValue(member.key()));
    Json.object(content)
        .forEach(
            (key, value) -> {
              if (!key.equals(tagKey)) {
                object.put(key, value);
              }
            });
    return object;
  }

  private int choose(Draw draw, Requirements requirements) {
    Integer settled = requirements.choices().get(this);
    if (requirements.below().isEmpty()
        && (settled != null || draw.mode != Draw.Mode.PLAIN)
        && !draw.isEnding()) {
      return settled != null ? settled : draw.choose(this, members.size());
    }
    Function<Random, @Nullable Object> givenTag =
        tagKey == null ? null : requirements.member(tagKey).given();
    boolean again = settled != null && draw.mode == Draw.Mode.RETRY;
    String tag = givenTag == null || again ? null : String.valueOf(givenTag.apply(draw.random));
    List<Integer> fitting =
        IntStream.range(0, members.size())
            .filter(i -> (settled == null || settled == i) && fits(i, requirements))
            .filter(i -> tag == null || takes(members.get(i), tag))
            .boxed()
            .toList();
    if (fitting.isEmpty()) {
      throw new NoSuchMemberException(
          descriptor.type().getSimpleName(), requirements.below().keySet());
    }
    if (draw.isEnding()) {
      return fitting.get(Place.shallowest(fitting.stream().map(places::get).toList()));
    }
    return draw.mode == Draw.Mode.PLAIN ? fitting.get(0) : draw.any(fitting);
  }

  private boolean takes(Member member, String tag) {
    return member.role() == Member.Role.FALLBACK
        ? members.stream()
            .noneMatch(other -> other.role() != Member.Role.FALLBACK && other.keys().contains(tag))
        : member.keys().contains(tag);
  }

  private boolean fits(int index, Requirements requirements) {
    return requirements.below().keySet().stream()
        .allMatch(step -> step.equals(tagKey) || PathSteps.exists(places.get(index), step));
  }

  @Override
  public List<Fault> faults() {
    String key = tagKey;
    if (key == null && members.stream().anyMatch(member -> !member.keys().isEmpty())) {
      return List.of(
          Fault.wrongType(1),
          Fault.replacing(Issue.REQUIRED, Map.of()),
          Fault.replacing(
              Issue.NOT_ALLOWED, Map.of(ChoiceGenerator.unknownName(descriptor), Map.of())));
    } else if (key == null) {
      return List.of(Fault.replacing(Issue.NO_MATCH, true, List.of(), "text", Map.of(), 1));
    }
    return List.of(
        Fault.ofObject(Issue.REQUIRED, (object, draw) -> object.remove(key)),
        Fault.ofObject(
            Issue.NOT_ALLOWED,
            (object, draw) -> object.put(key, ChoiceGenerator.unknownName(descriptor))));
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    if (tagKey != null) {
      parts.add(Part.named(tagKey, List.of(tagKey), tagPlace));
    }
    for (int i = 0; i < places.size(); i++) {
      parts.add(Part.same(places.get(i), new Requirements(null, Map.of(), Map.of(this, i), true)));
    }
    return parts;
  }

  @Override
  public boolean endsWithin(int levels) {
    return places.stream().anyMatch(place -> place.endsWithin(levels));
  }

  @Override
  public List<Constraints.UserRule> userRules(Node node) {
    Integer chosen = node.requirements.choices().get(this);
    return chosen == null ? List.of() : places.get(chosen).userRules(node);
  }

  @Override
  public Object toInput(Object given) {
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Descriptor type =
          member.value().kind() == Descriptor.Kind.REFERENCE
              ? member.value().target()
              : member.value();
      Member inside = type.type() == Map.Entry.class ? type.members().get(0) : null;
      if (given.getClass() == (inside == null ? type : inside.value().target()).declaredType()) {
        Object content =
            Objects.requireNonNullElse(
                places.get(i).toInput(inside == null ? given : Map.of(inside.key(), given)), given);
        boolean hasOwnTag =
            member.role() == Member.Role.FALLBACK && Json.object(content).containsKey(tagKey);
        return hasOwnTag ? content : Objects.requireNonNullElse(tagged(member, content), content);
      }
    }
    return given;
  }
}
