package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.Patch;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the object of a record, with the keys of the records that it flattens. */
final class ObjectGenerator implements Generator {
  /** A component, with the prefix before each of its keys. */
  private record Property(Member member, List<String> keys, Place place) {
    String key() {
      return keys.get(0);
    }

    boolean isRequired() {
      return member.role() == Member.Role.REQUIRED;
    }
  }

  private final Descriptor descriptor;
  private final List<Property> properties = new ArrayList<>();
  private final List<List<Property>> exactlyOnes = new ArrayList<>();
  private final List<Constraints.UserRule> flattenedRules = new ArrayList<>();
  private @Nullable Place rest;

  ObjectGenerator(Descriptor descriptor, Places places) {
    this.descriptor = descriptor;
    add(descriptor, "", places);
  }

  private void add(Descriptor object, String prefix, Places places) {
    List<Property> own = new ArrayList<>();
    for (Member member : object.members()) {
      if (member.isKeyed()) {
        own.add(
            new Property(
                member,
                member.keys().stream().map(prefix::concat).toList(),
                places.of(member.value())));
        properties.add(own.get(own.size() - 1));
      } else if (member.role() == Member.Role.FLATTENED) {
        add(member.value().target(), prefix + member.key(), places);
        flattenedRules.addAll(Constraints.of(member.value()).userRules);
        flattenedRules.addAll(Constraints.of(member.value().target()).userRules);
      } else if (member.role() == Member.Role.REST) {
        rest = places.of(member.value());
      }
    }
    for (List<String> names : object.exactlyOnes()) {
      exactlyOnes.add(
          own.stream().filter(property -> names.contains(property.member.name())).toList());
    }
    exactlyOnes.removeIf(List::isEmpty);
  }

  @Override
  public Object generate(Draw draw, Node node) {
    Map<String, Boolean> decided =
        exactlyOnes.isEmpty() ? Map.of() : decideExactlyOnes(draw, node.requirements);
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (Property property : properties) {
      Requirements requirements =
          property.place.allowsOnlyNull()
              ? Requirements.FREE
              : node.requirements.member(property.key());
      Boolean chosen = decided.get(property.key());
      if (chosen != null && !chosen && !requirements.givesAnything()) {
        // A default would count as given.
        if (property.isRequired() || property.member.value().hasDefault()) {
          object.put(property.key(), null);
        }
      } else if (chosen != null || requirements.present()) {
        object.put(
            property.key(),
            new Node(property.place, Requirements.PRESENT.overlaidWith(requirements), draw));
      } else if (property.isRequired() || wantsOptional(property, draw)) {
        boolean alias = property.keys.size() > 1 && draw.mode == Draw.Mode.VARIED && draw.oneIn(4);
        object.put(
            alias ? draw.any(property.keys) : property.key(),
            new Node(property.place, requirements, draw));
      }
    }
    if (rest != null) {
      Map<Object, Requirements> others = new LinkedHashMap<>(node.requirements.below());
      properties.forEach(property -> others.remove(property.key()));
      Requirements requirements = new Requirements(null, others, Map.of(), true);
      if (!others.isEmpty() || draw.mode != Draw.Mode.PLAIN) {
        Json.object(new Node(rest, requirements, draw).value).forEach(object::putIfAbsent);
      }
    }
    return object;
  }

  private static boolean wantsOptional(Property property, Draw draw) {
    // A result that is left out holds an issue.
    boolean result =
        property.place.descriptor.holdsIssues() && !property.place.descriptor.isNullable();
    return !draw.isEnding()
        && (result || (draw.mode != Draw.Mode.PLAIN && draw.choose(property, 3) != 0));
  }

  /** Returns, for each key of an either-or, whether it is the one to give. */
  private Map<String, Boolean> decideExactlyOnes(Draw draw, Requirements requirements) {
    Map<String, Boolean> decided = new HashMap<>();
    for (List<Property> group : exactlyOnes) {
      int free =
          draw.isEnding()
              ? Place.shallowest(group.stream().map(Property::place).toList())
              : draw.choose(group, group.size());
      Property chosen =
          group.stream()
              .filter(
                  property ->
                      requirements.member(property.key()).present()
                          || decided.getOrDefault(property.key(), false))
              .findFirst()
              .orElse(group.get(free));
      group.forEach(property -> decided.put(property.key(), property.equals(chosen)));
    }
    return decided;
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType("text")));
    for (Property property : properties) {
      if (property.isRequired()) {
        faults.add(
            Fault.ofObject(
                Issue.REQUIRED, (object, draw) -> property.keys.forEach(object::remove)));
      }
      if (property.keys.size() > 1) {
        faults.add(
            Fault.ofObject(
                Issue.DUPLICATE,
                (object, draw) -> {
                  Object value =
                      object.containsKey(property.key())
                          ? object.get(property.key())
                          : fresh(property, draw);
                  property.keys.subList(0, 2).forEach(key -> object.put(key, value));
                }));
      }
    }
    for (List<Property> group : exactlyOnes) {
      faults.add(
          Fault.ofObject(
              Issue.REQUIRED,
              (object, draw) -> group.forEach(property -> object.remove(property.key()))));
      faults.add(
          Fault.ofObject(
              Issue.NOT_ALLOWED,
              (object, draw) -> {
                Property second = draw.any(group);
                object.put(second.key(), fresh(second, draw));
              }));
    }
    if (descriptor.rejectsUnknown()) {
      faults.add(
          Fault.ofObject(
              Issue.UNKNOWN_FIELD,
              (object, draw) -> object.put("unknown" + draw.random.nextInt(10), 1)));
    }
    return faults;
  }

  private static Node fresh(Property property, Draw draw) {
    return new Node(property.place, Requirements.PRESENT, draw);
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    // A key wins over another component's name in Java.
    properties.forEach(
        property -> parts.add(Part.named(property.key(), names(property), property.place)));
    if (rest != null) {
      parts.addAll(rest.generator().parts());
    }
    return parts;
  }

  private List<String> names(Property property) {
    String name = property.member.name();
    boolean taken = properties.stream().anyMatch(other -> other.keys.contains(name));
    return taken ? property.keys : Stream.concat(property.keys.stream(), Stream.of(name)).toList();
  }

  @Override
  public boolean endsWithin(int levels) {
    return properties.stream()
            .allMatch(property -> !property.isRequired() || property.place.endsWithin(levels))
        && exactlyOnes.stream()
            .allMatch(
                group ->
                    group.stream()
                        .anyMatch(property -> property.place.generator().endsWithin(levels)));
  }

  @Override
  public List<Constraints.UserRule> userRules(Node node) {
    return flattenedRules;
  }

  @Override
  public Object toInput(Object given) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    if (given instanceof Map<?, ?>) {
      object.putAll(Json.object(given));
    } else if (given.getClass() == descriptor.declaredType()) {
      addComponents(given, descriptor, "", object);
    } else {
      return given;
    }
    properties.forEach(
        property ->
            object.computeIfPresent(property.key(), (key, value) -> property.place.toInput(value)));
    return object;
  }

  private static void addComponents(
      Object record, Descriptor type, String prefix, Map<String, @Nullable Object> object) {
    Map<String, @Nullable Object> components = Records.components(record);
    for (Member member : type.members()) {
      Object value = components.get(member.name());
      if (member.role() == Member.Role.FLATTENED && value != null) {
        addComponents(value, member.value().target(), prefix + member.key(), object);
      } else if (member.role() == Member.Role.REST) {
        object.putAll(Json.object(value));
      } else if (value instanceof Patch<?> patch) {
        if (patch.isPresent()) {
          object.put(prefix + member.key(), patch.get());
        }
      } else if (member.isKeyed()) {
        object.put(prefix + member.key(), value);
      }
    }
  }
}
