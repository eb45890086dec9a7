package dev.assay.settings;

import dev.assay.Parser;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a parser takes at one place, reduced to what layers need: its keys, entries and items.
 * References are followed, flattened records are inlined, and a union has the keys of all members.
 */
final class InputShape {
  /** A key of a record, with its aliases after it. */
  record Field(List<String> keys, InputShape shape, boolean required) {
    String key() {
      return keys.get(0);
    }
  }

  /** Stands under a key that the record does not know. */
  static final InputShape UNKNOWN = new InputShape(List.of(), false);

  /** Every descriptor that applies here: references, their targets, unions and their members. */
  private final List<Descriptor> all = new ArrayList<>();

  private final boolean secret;

  private InputShape(List<Descriptor> descriptors, boolean underSecret) {
    descriptors.forEach(this::add);
    secret = underSecret || all.stream().anyMatch(Descriptor::isSecret);
  }

  static InputShape of(Parser<?> parser) {
    return new InputShape(List.of(BaseParser.from(parser).descriptor()), false);
  }

  private void add(Descriptor descriptor) {
    if (!all.contains(descriptor)) {
      all.add(descriptor);
      if (descriptor.kind() == Descriptor.Kind.REFERENCE) {
        add(descriptor.target());
      } else if (descriptor.kind() == Descriptor.Kind.UNION) {
        descriptor.members().forEach(member -> add(member.value()));
      }
    }
  }

  private InputShape below(Descriptor descriptor) {
    return new InputShape(List.of(descriptor), secret);
  }

  private Stream<Descriptor> ofKind(Descriptor.Kind kind) {
    return all.stream().filter(descriptor -> descriptor.kind() == kind);
  }

  private boolean has(Descriptor.Kind kind) {
    return ofKind(kind).findAny().isPresent();
  }

  private Optional<Descriptor> taggedUnion() {
    return ofKind(Descriptor.Kind.UNION).filter(u -> u.discriminator() != null).findFirst();
  }

  /** Returns the key of a union's tag, or null. */
  @Nullable String tagKey() {
    return taggedUnion().map(Descriptor::discriminator).orElse(null);
  }

  /** Returns the tag that a section gives, or else the union's default one, or null. */
  @Nullable String tagOf(Value.Section section) {
    String given = section.textAt(tagKey());
    return given != null ? given : taggedUnion().map(Descriptor::defaultTag).orElse(null);
  }

  /** Returns whether a union's member stands under its tag, as the only key. */
  boolean isWrappedUnion() {
    return tagKey() == null
        && ofKind(Descriptor.Kind.OBJECT).anyMatch(object -> object.type() == Map.Entry.class);
  }

  /** Returns the member of a union that a section's tag names, or else this. */
  InputShape narrowedBy(Value.Section section) {
    String tag = tagOf(section);
    Optional<Member> chosen = tag == null ? Optional.empty() : member(tag);
    if (chosen.isEmpty()) {
      return this;
    }
    InputShape member = below(chosen.get().value());
    member.all.add(taggedUnion().orElseThrow());
    return member;
  }

  /** Returns a union's own spelling of a tag, which may be given by an alias or in another case. */
  String memberTag(String tag) {
    return member(tag).map(Member::key).orElse(tag);
  }

  private Optional<Member> member(String tag) {
    return taggedUnion().stream()
        .flatMap(union -> union.members().stream())
        .filter(member -> member.keys().stream().anyMatch(key -> KeyStyle.alike(key, tag)))
        .findFirst();
  }

  List<Field> fields() {
    Map<String, Field> fields = new LinkedHashMap<>();
    taggedUnion().map(this::tagField).ifPresent(tag -> fields.put(tag.key(), tag));
    // While several members of a union are possible, the keys of none are required.
    boolean certain = ofKind(Descriptor.Kind.OBJECT).count() == 1 && !isText();
    for (Descriptor object : ofKind(Descriptor.Kind.OBJECT).toList()) {
      for (Member member : object.members()) {
        fieldsOf(member, certain)
            .forEach(field -> fields.merge(field.key(), field, InputShape::either));
      }
    }
    return List.copyOf(fields.values());
  }

  private Field tagField(Descriptor union) {
    Descriptor tags =
        Descriptor.of(
            Descriptor.Kind.ENUM,
            String.class,
            union.members().stream()
                .filter(member -> member.role() == Member.Role.CHOICE)
                .toArray(Member[]::new));
    String fallback = union.defaultTag();
    tags = fallback == null ? tags : tags.withDefault(fallback);
    return new Field(
        List.of(Objects.requireNonNull(union.discriminator())),
        below(tags),
        union.defaultTag() == null);
  }

  private List<Field> fieldsOf(Member member, boolean certain) {
    if (member.isKeyed()) {
      boolean required = certain && member.role() == Member.Role.REQUIRED;
      return List.of(new Field(member.keys(), below(member.value()), required));
    }
    List<Field> fields = new ArrayList<>();
    if (member.role() == Member.Role.FLATTENED) {
      for (Field inner : below(member.value()).fields()) {
        List<String> keys = inner.keys().stream().map(key -> member.key() + key).toList();
        fields.add(new Field(keys, inner.shape(), certain && inner.required()));
      }
    }
    return fields;
  }

  private static Field either(Field first, Field second) {
    List<Descriptor> both = new ArrayList<>(first.shape.all);
    both.addAll(second.shape.all);
    InputShape shape = new InputShape(both, first.shape.secret || second.shape.secret);
    return new Field(first.keys, shape, first.required);
  }

  /** Returns the field with exactly this key or alias, or null. */
  @Nullable Field field(String key) {
    return fields().stream().filter(field -> field.keys.contains(key)).findFirst().orElse(null);
  }

  /** Returns what stands under any other key, as in a map, or null if no other key is read. */
  @Nullable InputShape entry() {
    for (Descriptor object : ofKind(Descriptor.Kind.OBJECT).toList()) {
      for (Member member : object.members()) {
        boolean inlined =
            member.role() == Member.Role.REST || member.role() == Member.Role.FLATTENED;
        InputShape entry = inlined ? below(member.value()).entry() : null;
        if (entry != null) {
          return entry;
        }
      }
    }
    return ofKind(Descriptor.Kind.MAP)
        .findFirst()
        .map(map -> below(map.item()))
        .orElse(takes(Object.class) ? this : null);
  }

  /** Returns what stands under a key, be it a field's or a map's. */
  InputShape under(String key) {
    Field field = field(key);
    return field != null ? field.shape() : Objects.requireNonNullElse(entry(), UNKNOWN);
  }

  /** Returns what stands at an index of a list or a tuple. */
  InputShape item(int index) {
    Stream<Descriptor> positions =
        ofKind(Descriptor.Kind.TUPLE)
            .filter(tuple -> index < tuple.members().size())
            .map(tuple -> tuple.members().get(index).value());
    return Stream.concat(ofKind(Descriptor.Kind.LIST).map(Descriptor::item), positions)
        .findFirst()
        .map(this::below)
        .orElse(takes(Object.class) ? this : UNKNOWN);
  }

  /** Returns what stands at a path of keys and indexes. */
  InputShape at(List<Object> path) {
    InputShape shape = this;
    for (Object segment : path) {
      shape =
          segment instanceof Integer index ? shape.item(index) : shape.under(segment.toString());
    }
    return shape;
  }

  /** Returns whether one text can be the whole value. */
  boolean isText() {
    // The parser splits a list that has a separator of its own.
    return has(Descriptor.Kind.SCALAR)
        || has(Descriptor.Kind.ENUM)
        || all.stream().anyMatch(d -> d.separator() != null);
  }

  boolean isList() {
    return has(Descriptor.Kind.LIST) || isTuple();
  }

  /** Returns what stands between the items of a list that is given as one text. */
  String separator() {
    return all.stream().map(Descriptor::separator).filter(Objects::nonNull).findFirst().orElse(",");
  }

  boolean isTuple() {
    return has(Descriptor.Kind.TUPLE);
  }

  boolean hasKeys() {
    return has(Descriptor.Kind.OBJECT) || has(Descriptor.Kind.MAP);
  }

  /** Returns whether only a record fits here. */
  boolean isRecord() {
    return has(Descriptor.Kind.OBJECT) && !isText() && !isList();
  }

  /** Returns whether a single value of this class is read. {@code Number} stands for any number. */
  boolean takes(Class<?> type) {
    return ofKind(Descriptor.Kind.SCALAR)
        .anyMatch(s -> type == Object.class ? s.type() == type : type.isAssignableFrom(s.type()));
  }

  boolean isSecret() {
    return secret;
  }

  /**
   * Returns whether the value is secret or has a secret part, as one text for all of it would show.
   */
  boolean holdsSecret() {
    return secret || Secrets.within(all);
  }

  boolean isNullable() {
    return all.stream().anyMatch(Descriptor::isNullable);
  }

  boolean hasDefault() {
    return all.stream().anyMatch(Descriptor::hasDefault);
  }

  /** Returns the nearest {@code description}, {@code default} or {@code examples}, or null. */
  @Nullable Object note(String name) {
    return all.stream()
        .map(d -> d.notes().get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Returns the descriptors of the kind, for what this class does not sum up. */
  List<Descriptor> descriptors(Descriptor.Kind kind) {
    return ofKind(kind).toList();
  }
}
