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
  private boolean hasSecrets;

  private Shapes(Dialect dialect) {
    this.dialect = dialect;
  }

  static Root of(Parser<?> parser, Dialect dialect) {
    Shapes shapes = new Shapes(dialect);
    Descriptor descriptor = BaseParser.from(parser).descriptor();
    Class<?> type = Resolved.of(descriptor).target().declaredType();
    String name = type == null ? "Reply" : plainName(type);
    ShapeUse use = shapes.use(descriptor, name);
    Root root = new Root(name, use, shapes.hasSecrets);
    if (!dialect.has(Feature.REQUIRED_RECURSION)) {
      RequiredCycles.open(root, shapes.records.fields(), dialect);
    }
    return root;
  }

  Dialect dialect() {
    return dialect;
  }

  /** {@code label} names the component, for a refusal. */
  ShapeUse use(Descriptor descriptor, String label) {
    Resolved value = Resolved.of(descriptor);
    Descriptor target = value.target();
    hasSecrets |= value.chain().stream().anyMatch(Descriptor::isSecret);
    if (target.keywords() != null) {
      throw dialect.refusal(
          label, "has a parser from Assay 0.1.0", "Compile it with the current processor");
    }
    if (++depth > MAX_DEPTH) {
      throw endless(label);
    }
    ShapeUse use;
    if (target.kind() == Descriptor.Kind.SCALAR
        || target.kind() == Descriptor.Kind.ENUM
        || target.declaredType() == null
        || target.type() == Map.Entry.class) {
      use = inPlace(value, label);
    } else {
      Resolved here = value.references();
      use =
          new ShapeUse(
              definition(value, label),
              value.isNullable(),
              here.description(here.constraints(dialect, target).sentences));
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

  private ShapeUse inPlace(Resolved value, String label) {
    Descriptor target = value.target();
    Constraints constraints = value.constraints(dialect, target);
    Shape shape =
        switch (target.kind()) {
          case SCALAR -> scalar(target, constraints, label);
          case ENUM -> Leaves.names(target, target.members(), constraints);
          case LIST ->
              new ListShape(use(target.item(), label), constraints.keywords, target.isOneOrMany());
          case MAP -> map(target, constraints, label);
          case OBJECT -> records.object(target, List.of(), constraints, label);
          case TUPLE -> records.tuple(target);
          case UNION -> union(target, label);
          case REFERENCE -> throw new AssertionError("references have been followed");
        };
    return new ShapeUse(shape, value.isNullable(), value.description(constraints.sentences));
  }

  private Shape scalar(Descriptor value, Constraints constraints, String label) {
    Leaf leaf = Leaves.scalar(value, constraints);
    if (leaf.types().equals(Leaf.ANY) && !dialect.has(Feature.OPEN_OBJECTS)) {
      throw dialect.refusal(
          label,
          "takes any value, which this provider cannot be asked for",
          "Give it a type, or mark it @JsonText to have it written inside a string");
    }
    return leaf;
  }

  private Shape map(Descriptor map, Constraints constraints, String label) {
    boolean asEntries = !dialect.has(Feature.OPEN_OBJECTS);
    ShapeUse key = use(map.key(), label);
    Resolved ofKey = Resolved.of(map.key());
    Constraints rules = ofKey.constraints(dialect.withoutKeywords(), ofKey.target());
    boolean isText = ofKey.target().type() == String.class;
    boolean plainKeys =
        rules.sentences.isEmpty() && (isText || ofKey.target().kind() == Descriptor.Kind.ENUM);
    if (asEntries) {
      constraints.say("No key may repeat.");
    } else if (!plainKeys || !isText || rules.choices != null) {
      constraints.say(
          "Each key is the text of a value with this schema: "
              + Json.print(SchemaWriter.part(key, dialect)));
    }
    return new MapShape(key, use(map.item(), label), constraints.keywords, asEntries, plainKeys);
  }

  /** The model is not offered the fallback, which is only for tags that nobody has declared. */
  private Shape union(Descriptor union, String label) {
    String tagKey = union.discriminator();
    List<ShapeUse> members = new ArrayList<>();
    for (Member member : union.members()) {
      if (member.role() == Member.Role.FALLBACK) {
        continue;
      }
      if (tagKey == null) {
        if (!repeatsBareTag(member, union)) {
          members.add(use(member.value(), label));
        }
        continue;
      }
      Constraints ofTag = new Constraints(dialect, union, false);
      Field tag =
          Field.required(
              tagKey,
              new ShapeUse(Leaves.names(union, List.of(member), ofTag), false, ofTag.sentences));
      Resolved value = Resolved.of(member.value());
      Constraints constraints = value.constraints(dialect, value.target());
      Shape object = records.object(value.target(), List.of(tag), constraints, label);
      members.add(new ShapeUse(object, false, value.description(constraints.sentences)));
    }
    if (members.isEmpty()) {
      throw dialect.refusal(
          label, "is a union of only a fallback", "Add the members that the model is to write");
    }
    return new UnionShape(members, tagKey, union.members().get(0).keys().isEmpty());
  }

  /**
   * A wrapped union lists a member without components twice, as {@code "stop"} and then as {@code
   * {"stop": {}}}. This finds the second, since the model needs only one.
   */
  private static boolean repeatsBareTag(Member member, Descriptor union) {
    return !member.keys().isEmpty()
        && union.members().stream()
            .takeWhile(other -> other != member)
            .anyMatch(other -> other.keys().equals(member.keys()));
  }
}
