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
    tagPlace = all.of(Descriptor.of(String.class));
    tagKey = descriptor.discriminator();
  }

  @Override
  public @Nullable Object generate(Draw draw, Node node) {
    int index = choose(draw, node.plan);
    Plan outer = node.plan;
    Map<Object, Plan> below = new LinkedHashMap<>(outer.below());
    below.remove(tagKey);
    node.plan = new Plan(null, below, outer.choices(), outer.present());
    Object content = places.get(index).generate(draw, node);
    Map<Generator, Integer> choices = new HashMap<>(node.plan.choices());
    choices.put(this, index);
    node.plan = new Plan(null, outer.below(), choices, true);
    return tagged(members.get(index), content);
  }

  private @Nullable Object tagged(Member member, @Nullable Object content) {
    if (tagKey == null) {
      return content;
    }
    Map<String, @Nullable Object> object = new LinkedHashMap<>(Map.of(tagKey, member.key()));
    Json.object(content).forEach(object::putIfAbsent);
    return object;
  }

  private int choose(Draw draw, Plan plan) {
    Integer settled = plan.choices().get(this);
    if (plan.below().isEmpty()
        && (settled != null || draw.mode != Draw.Mode.PLAIN)
        && !draw.isEnding()) {
      return settled != null ? settled : draw.choose(this, members.size());
    }
    Function<Random, @Nullable Object> givenTag =
        tagKey == null ? null : plan.member(tagKey).given();
    boolean again = settled != null && draw.mode == Draw.Mode.RETRY;
    String tag = givenTag == null || again ? null : String.valueOf(givenTag.apply(draw.random));
    List<Integer> fitting =
        IntStream.range(0, members.size())
            .filter(i -> (settled == null || settled == i) && fits(i, plan))
            .filter(i -> tag == null || members.get(i).keys().contains(tag))
            .boxed()
            .toList();
    if (fitting.isEmpty()) {
      throw new NoSuchMemberException(descriptor.type().getSimpleName(), plan.below().keySet());
    }
    if (draw.isEnding()) {
      return fitting.get(Place.shallowest(fitting.stream().map(places::get).toList()));
    }
    return draw.mode == Draw.Mode.PLAIN ? fitting.get(0) : draw.any(fitting);
  }

  private boolean fits(int index, Plan plan) {
    return plan.below().keySet().stream()
        .allMatch(step -> step.equals(tagKey) || PathSteps.exists(places.get(index), step));
  }

  @Override
  public List<Fault> faults() {
    String key = tagKey;
    if (key == null) {
      return List.of(Fault.replacing(Issue.NO_MATCH, true, List.of(), "text", Map.of(), 1));
    }
    return List.of(
        Fault.ofObject(Issue.REQUIRED, (object, draw) -> object.remove(key)),
        Fault.ofObject(
            Issue.NOT_ALLOWED, (object, draw) -> object.put(key, object.get(key) + "x")));
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    if (tagKey != null) {
      parts.add(Part.named(tagKey, List.of(tagKey), tagPlace));
    }
    for (int i = 0; i < places.size(); i++) {
      parts.add(Part.same(places.get(i), new Plan(null, Map.of(), Map.of(this, i), true)));
    }
    return parts;
  }

  @Override
  public boolean endsWithin(int levels) {
    return places.stream().anyMatch(place -> place.endsWithin(levels));
  }

  @Override
  public List<Facts.UserRule> userRules(Node node) {
    Integer chosen = node.plan.choices().get(this);
    return chosen == null ? List.of() : places.get(chosen).userRules(node);
  }

  @Override
  public Object spell(Object given) {
    for (int i = 0; i < members.size(); i++) {
      if (given.getClass() == members.get(i).value().target().declaredType()) {
        return Objects.requireNonNullElse(
            tagged(members.get(i), places.get(i).spell(given)), given);
      }
    }
    return given;
  }
}
