package dev.assay.cli;

import dev.assay.annotations.Email;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes the source of the root's type, with the others nested in it. It is written as text,
 * because people will edit it, and JavaPoet can neither break nor comment a record's components.
 */
final class RecordWriter {
  /** A constructor has room for 254 parameters, and a {@code long} counts as two. */
  private static final int MAX_WITH_PRIMITIVES = 125;

  private static final Map<String, String> PRIMITIVES =
      Map.of("Long", "long", "Boolean", "boolean");

  private final String rootName;
  private final Naming style;
  private final SourceText source;
  private final TypeNames typeNames;

  /** By a record's or a union's draft, or by an enum's labels. */
  private final Map<Object, String> references = new HashMap<>();

  private final List<String> nested = new ArrayList<>();

  private RecordWriter(String rootName, Naming style) {
    this.rootName = rootName;
    this.style = style;
    source = new SourceText(rootName);
    typeNames = new TypeNames(rootName);
  }

  static String source(String packageName, String name, Draft root) {
    List<String> keys = new ArrayList<>();
    collectKeys(root, keys);
    SharedShapes.join(root);
    RecordWriter writer = new RecordWriter(name, ComponentNames.commonestStyle(keys));
    writer.references.put(root.shared(), name);
    List<String> members = new ArrayList<>();
    String header =
        root.kind == Draft.Kind.UNION
            ? writer.union(name, root, members)
            : writer.parseable(null) + writer.record(name, root);
    members.addAll(writer.nested);
    return writer.source.file(packageName, header + body(members));
  }

  private static void collectKeys(Draft draft, List<String> keys) {
    if (draft.kind == Draft.Kind.RECORD) {
      keys.addAll(draft.parts.keySet());
    }
    draft.parts.values().forEach(part -> collectKeys(part.type(), keys));
  }

  private static String body(List<String> members) {
    return " {\n" + SourceText.indent(String.join("\n", members), 2) + "}\n";
  }

  private String parseable(@Nullable String tagKey) {
    List<String> settings = new ArrayList<>();
    if (tagKey != null) {
      settings.add("discriminator = " + SourceText.literal(tagKey));
    }
    if (style != Naming.AS_DECLARED) {
      settings.add("naming = " + source.name(Naming.class) + "." + style);
    }
    return annotation(Parseable.class)
        + (settings.isEmpty() ? "" : "(" + String.join(", ", settings) + ")")
        + "\n";
  }

  /** Returns the interface's header, and adds the declarations of its members to a list. */
  private String union(String name, Draft union, List<String> members) {
    String tagKey = Objects.requireNonNull(union.tagKey);
    String ending = " implements " + name + body(List.of());
    union.parts.forEach(
        (tag, member) ->
            members.add(
                named(tag) + "\n" + record(typeNames.claim(tag, name), member.type()) + ending));
    ComponentNames names = new ComponentNames();
    String tag = component(tagKey, source.name(String.class), names);
    String anything = generic(Optional.class, source.name(Object.class));
    members.add(
        annotation(Fallback.class)
            + "\n"
            + header(typeNames.claim("unknown", name), List.of(tag, rest(anything, names)))
            + ending);
    return parseable(tagKey) + "public sealed interface " + name;
  }

  private String record(String name, Draft record) {
    ComponentNames names = new ComponentNames();
    List<String> components = new ArrayList<>();
    record.parts.forEach(
        (key, part) -> {
          String type = type(part, name);
          if (key.equals(Draft.OTHERS)) {
            components.add(rest(type, names));
          } else {
            boolean unboxed = record.parts.size() <= MAX_WITH_PRIMITIVES;
            components.add(
                comment(part.type())
                    + component(key, unboxed ? PRIMITIVES.getOrDefault(type, type) : type, names));
          }
        });
    return header(name, components);
  }

  private static String header(String name, List<String> components) {
    String list =
        components.isEmpty() ? "" : "\n" + SourceText.indent(String.join(",\n", components), 4);
    return "public record " + name + "(" + list + ")";
  }

  private String component(String key, String type, ComponentNames names) {
    String name = names.claim(key);
    return (ComponentNames.spells(style, name, key) ? "" : named(key) + " ") + type + " " + name;
  }

  private String rest(String valueType, ComponentNames names) {
    return annotation(Rest.class) + " " + map(valueType) + " " + names.claim("others");
  }

  /** The unit is never guessed at run time, so the choice is left to the reader of the draft. */
  private static String comment(Draft draft) {
    if (draft.kind == Draft.Kind.LIST || draft.kind == Draft.Kind.MAP) {
      Draft item = draft.others().type();
      return item.kind == Draft.Kind.SCALAR ? comment(item) : "";
    }
    String unit = draft.kind == Draft.Kind.SCALAR ? ScalarHints.epochUnit(draft) : null;
    return unit == null
        ? ""
        : "// Looks like an epoch time. If it is one: @Epoch(ChronoUnit." + unit + ") Instant\n";
  }

  private String type(Draft.Part part, String owner) {
    Draft draft = part.type();
    String type =
        switch (draft.kind) {
          case UNKNOWN, MIXED -> source.name(Object.class);
          case SCALAR -> scalar(draft, owner);
          case LIST ->
              annotated(
                  draft.oneOrMany ? OneOrMany.class : null,
                  generic(List.class, type(draft.others(), owner)));
          case MAP -> map(type(draft.others(), owner));
          case RECORD ->
              declare(draft, draft, owner, name -> record(name, draft) + body(List.of()));
          case UNION ->
              declare(
                  draft,
                  draft,
                  owner,
                  name -> {
                    List<String> members = new ArrayList<>();
                    return union(name, draft, members) + body(members);
                  });
        };
    return part.optional() ? generic(Optional.class, type) : type;
  }

  private String scalar(Draft draft, String owner) {
    if (ScalarHints.isEnum(draft)) {
      Set<String> labels = draft.values.texts;
      return declare(labels, draft, owner, name -> EnumWriter.declaration(name, labels, source));
    }
    TextForm form = draft.values.form();
    return switch (Objects.requireNonNull(draft.values.kind())) {
      case BOOLEAN -> source.name(Boolean.class);
      case LONG -> source.name(Long.class);
      case BIG_INTEGER -> source.name(BigInteger.class);
      case DECIMAL -> source.name(BigDecimal.class);
      case TEXT ->
          annotated(
              form == TextForm.EMAIL
                  ? Email.class
                  : Words.namesSecret(draft.keys.get(0))
                          && !Words.of(draft.keys.get(0)).equals(List.of("key"))
                      ? Secret.class
                      : null,
              source.name(form.type));
      case ARRAY, OBJECT -> throw new IllegalArgumentException("not a scalar");
    };
  }

  /** Declares a nested type at its first use, before the types that it uses itself. */
  private String declare(
      Object identity, Draft draft, String owner, UnaryOperator<String> declaration) {
    String reference = references.get(identity);
    if (reference == null) {
      String name = typeNames.claim(TypeNames.commonEnding(draft.keys), owner);
      reference = rootName + "." + name;
      references.put(identity, reference);
      int position = nested.size();
      nested.add(position, declaration.apply(name));
    }
    return reference;
  }

  /** A type annotation stands after the package of a qualified name. */
  private String annotated(@Nullable Class<?> annotation, String type) {
    return annotation == null
        ? type
        : type.replaceFirst("^(?:java\\.\\w+\\.)?", "$0" + annotation(annotation) + " ");
  }

  private String annotation(Class<?> type) {
    return "@" + source.name(type);
  }

  private String named(String key) {
    return annotation(Name.class) + "(" + SourceText.literal(key) + ")";
  }

  private String map(String valueType) {
    return generic(Map.class, source.name(String.class) + ", " + valueType);
  }

  private String generic(Class<?> type, String arguments) {
    return source.name(type) + "<" + arguments + ">";
  }
}
