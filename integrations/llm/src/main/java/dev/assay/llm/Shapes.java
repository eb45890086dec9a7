package dev.assay.llm;

import dev.assay.Parser;
import dev.assay.llm.Dialect.Feature;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Chooses, for each part of a parser's descriptor, a shape that a provider can say. */
final class Shapes {
  /**
   * More than any real type has, so a generic one must be holding ever larger versions of itself.
   */
  private static final int MAX_DEPTH = 100;

  private final Dialect dialect;
  private final Map<Object, Definition> definitions = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Records records = new Records(this);
  private int depth;

  private Shapes(Dialect dialect) {
    this.dialect = dialect;
  }

  static Root of(Parser<?> parser, Dialect dialect) {
    Shapes shapes = new Shapes(dialect);
    Descriptor descriptor = BaseParser.from(parser).descriptor();
    Class<?> type = Resolved.of(descriptor).target().declaredType();
    String name = type == null ? "Reply" : plainName(type);
    Root root = new Root(name, shapes.use(descriptor, name));
    if (!dialect.has(Feature.REQUIRED_RECURSION)) {
      RequiredCycles.open(root, shapes.records.fields(), dialect);
    }
    return root;
  }

  Dialect dialect() {
    return dialect;
  }

  /** {@code label} names the component, for a refusal. */
  Use use(Descriptor descriptor, String label) {
    Resolved value = Resolved.of(descriptor);
    Descriptor target = value.target();
    if (target.keywords() != null) {
      throw dialect.refusal(
          label, "has a parser from Assay 0.1.0", "Compile it with the current processor");
    }
    if (++depth > MAX_DEPTH) {
      throw endless(label);
    }
    Use use;
    if (target.kind() == Descriptor.Kind.SCALAR
        || target.kind() == Descriptor.Kind.ENUM
        || target.declaredType() == null
        || target.type() == Map.Entry.class) {
      use = inPlace(value, label);
    } else {
      Resolved here = value.references();
      use =
          new Use(
              definition(value, label),
              value.isNullable(),
              here.description(here.demands(dialect, target).sentences));
    }
    depth--;
    return use;
  }

  private Definition definition(Resolved value, String label) {
    Object identity = value.identity(0);
    if (identity == null) {
      throw endless(label);
    }
    Definition definition = definitions.get(identity);
    if (definition == null) {
      String plain = plainName(Objects.requireNonNull(value.target().declaredType()));
      String name = plain;
      for (int n = 2; !names.add(name); n++) {
        name = plain + n;
      }
      definition = new Definition(name);
      definitions.put(identity, definition);
      definition.define(inPlace(Resolved.of(value.target()), label).nullable(false));
    } else if (!definition.isDefined() && !dialect.has(Feature.RECURSION)) {
      throw dialect.refusal(
          label,
          "holds " + definition.name + " inside itself, and this provider takes no recursion",
          "Use a record for each level, or a flat list whose items name their parents");
    }
    return definition;
  }

  private IllegalArgumentException endless(String label) {
    return dialect.refusal(
        label,
        "has a type whose nesting never ends",
        "Let a generic record hold itself only with the same type arguments");
  }

  /** Providers take only these characters in the name of a schema. */
  private static String plainName(Class<?> type) {
    String name = type.getSimpleName().replaceAll("[^A-Za-z0-9_]", "_");
    return name.substring(0, Math.min(name.length(), 60));
  }

  private Use inPlace(Resolved value, String label) {
    Descriptor target = value.target();
    Demands demands = value.demands(dialect, target);
    Shape shape =
        switch (target.kind()) {
          case SCALAR -> scalar(target, demands, label);
          case ENUM -> Leaves.names(target, target.members(), demands);
          case LIST ->
              new ListShape(use(target.item(), label), demands.keywords, target.isOneOrMany());
          case MAP -> map(target, demands, label);
          case OBJECT -> records.object(target, List.of(), demands, label);
          case TUPLE -> records.tuple(target);
          case UNION -> union(target, label);
          case REFERENCE -> throw new AssertionError("references have been followed");
        };
    return new Use(shape, value.isNullable(), value.description(demands.sentences));
  }

  private Shape scalar(Descriptor value, Demands demands, String label) {
    Leaf leaf = Leaves.scalar(value, demands);
    if (leaf.types().equals(Leaf.ANY) && !dialect.has(Feature.OPEN_OBJECTS)) {
      throw dialect.refusal(
          label,
          "takes any value, which this provider cannot be asked for",
          "Give it a type, or mark it @JsonText to have it written inside a string");
    }
    return leaf;
  }

  private Shape map(Descriptor map, Demands demands, String label) {
    boolean asEntries = !dialect.has(Feature.OPEN_OBJECTS);
    Use key = use(map.key(), label);
    boolean plainKeys = key.equals(new Use(new Leaf(List.of("string"), Map.of(), List.of())));
    if (!asEntries && !plainKeys) {
      demands.say(
          "Each key is the text of a value with this schema: "
              + Json.print(SchemaWriter.part(key, dialect)));
    }
    return new MapShape(key, use(map.item(), label), demands.keywords, asEntries, plainKeys);
  }

  /** A fallback is for senders that know more than we do, so the model is not offered it. */
  private Shape union(Descriptor union, String label) {
    String tagKey = union.discriminator();
    List<Use> members = new ArrayList<>();
    for (Member member : union.members()) {
      if (member.role() == Member.Role.FALLBACK) {
        continue;
      }
      if (tagKey == null) {
        // Such a member is offered as its bare tag too, and one way is enough.
        if (!isEmptyWrapper(member, union)) {
          members.add(use(member.value(), label));
        }
        continue;
      }
      Demands ofTag = new Demands(dialect, union, false);
      Field tag =
          Field.required(
              tagKey, new Use(Leaves.names(union, List.of(member), ofTag), false, ofTag.sentences));
      Resolved value = Resolved.of(member.value());
      Demands demands = value.demands(dialect, value.target());
      Shape object = records.object(value.target(), List.of(tag), demands, label);
      members.add(new Use(object, false, value.description(demands.sentences)));
    }
    if (members.isEmpty()) {
      throw dialect.refusal(
          label, "is a union of only a fallback", "Add the members that the model is to write");
    }
    return new UnionShape(members, tagKey);
  }

  /** Finds the second of a member's two forms, where the first is its bare tag. */
  private static boolean isEmptyWrapper(Member member, Descriptor union) {
    return !member.keys().isEmpty()
        && union.members().stream()
            .takeWhile(other -> other != member)
            .anyMatch(other -> other.keys().equals(member.keys()));
  }
}
