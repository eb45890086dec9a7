package dev.assay.spi;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a parser takes as input: the shape of one value, its constraints and its documentation.
 * Schemas and integrations are built from it. It is immutable, and equal only to itself.
 *
 * <p>A switch expression over {@link #kind()} and a {@link ConstraintVisitor} are both checked by
 * the compiler, so a consumer cannot forget a case. {@code Optional}, {@code Patch}, transformers
 * and records that are read as their only component have no kind: they show as what they read.
 */
public final class Descriptor extends DescriptorProperties implements Cloneable {
  /** The shapes of a value. */
  public enum Kind {
    /** A value of the built-in {@link #type()}. {@code Object} takes any value but null. */
    SCALAR,
    /** The name of one of the {@link #members()}. */
    ENUM,
    /** An array of {@link #item()}s. */
    LIST,
    /** An object of any {@link #key()}s, each with an {@link #item()}. */
    MAP,
    /** An object of {@link #members()}. */
    OBJECT,
    /** An array with one position for each of the {@link #members()}. */
    TUPLE,
    /**
     * One of the {@link #members()}, chosen by the {@link #discriminator()} if there is one. A
     * member that stands beside or inside its tag shows as the {@link #envelope} around it.
     */
    UNION,
    /** What another parser reads. Following {@link #target()} may never end, as types recur. */
    REFERENCE
  }

  private Descriptor(Kind kind, Class<?> type, List<Member> members) {
    super(kind, type, members);
  }

  /** Describes a built-in type, given as its box where it is primitive. */
  public static Descriptor of(Class<?> type) {
    return of(Kind.SCALAR, type);
  }

  /** Describes an enum, an object, a tuple or a union. */
  public static Descriptor of(Kind kind, Class<?> type, Member... members) {
    return new Descriptor(kind, type, List.of(members));
  }

  /** Describes a {@code List}, a {@code Set} or an array. */
  public static Descriptor list(Class<?> type, Descriptor item) {
    Descriptor list = of(Kind.LIST, type);
    list.item = item;
    return list;
  }

  /** Describes a map. */
  public static Descriptor map(Descriptor key, Descriptor item) {
    Descriptor map = of(Kind.MAP, Map.class);
    map.key = key;
    map.item = item;
    return map;
  }

  /** Describes a string that holds JSON. */
  public static Descriptor jsonText(Descriptor content) {
    Descriptor text = of(String.class);
    text.item = content;
    return text;
  }

  /**
   * Refers to an object with a union's member under one key, given with its aliases. Its {@link
   * #type()} is {@code Map.Entry}.
   */
  public static Descriptor envelope(
      Class<?> union, Descriptor member, Member.Role role, boolean rejectsUnknown, String... keys) {
    Descriptor envelope =
        of(Kind.OBJECT, Map.Entry.class, Member.of(role, keys[0], member, List.of(keys)))
            .declaredAs(union, member);
    envelope.rejectsUnknown = rejectsUnknown;
    return reference(() -> envelope);
  }

  /** Refers to a descriptor that is made when it is needed, and is the same one at each call. */
  public static Descriptor reference(Supplier<Descriptor> target) {
    Descriptor reference = of(Kind.REFERENCE, Object.class);
    reference.target = target;
    return reference;
  }

  /** Returns this with one more class of {@link #context()}. */
  public Descriptor needing(Class<?> contextType) {
    return changed(copy -> copy.context = plus(context, contextType));
  }

  /** Returns this as the definition of a {@code @Parseable} type. */
  public Descriptor declaredAs(Class<?> declared, Descriptor... typeArguments) {
    Descriptor copy = copy();
    copy.declaredType = declared;
    copy.arguments = List.of(typeArguments);
    return copy;
  }

  /** Returns this union with its tag under a key. */
  public Descriptor taggedBy(String tagKey) {
    return changed(copy -> copy.discriminator = tagKey);
  }

  /** Returns this union with a {@link #defaultTag()}. */
  public Descriptor withDefaultTag(String tag) {
    return changed(copy -> copy.defaultTag = tag);
  }

  /** Returns this enum or union with another {@link #tagType()}. */
  public Descriptor withTagType(Class<?> box) {
    return changed(copy -> copy.tagType = box);
  }

  /** Returns this list with a {@link #separator()}. */
  public Descriptor splitAt(String text) {
    return changed(copy -> copy.separator = text);
  }

  /** Returns this list as one for which a single item may stand. */
  public Descriptor oneOrMany() {
    return changed(copy -> copy.oneOrMany = true);
  }

  /** Returns this as a {@code Result}. */
  public Descriptor holdingIssues() {
    return changed(copy -> copy.holdsIssues = true);
  }

  /** Like {@link #nullable}, where null only stands for the default and so is never written. */
  public Descriptor defaultingNull(String... texts) {
    return nullable(texts).changed(copy -> copy.nullIsDefault = true);
  }

  /** Returns this object with unknown keys as issues. */
  public Descriptor rejectingUnknown() {
    return changed(copy -> copy.rejectsUnknown = true);
  }

  /** Returns this object with one more of the {@link #exactlyOnes()}. */
  public Descriptor withExactlyOne(String... names) {
    return changed(copy -> copy.exactlyOnes = plus(exactlyOnes, List.of(names)));
  }

  /** Returns this with null as a value, for which these texts stand too. */
  public Descriptor nullable(String... texts) {
    return changed(copy -> copy.nullTexts = List.of(texts));
  }

  /** Returns this as always coerced. */
  public Descriptor coerced() {
    return changed(copy -> copy.coerced = true);
  }

  /** Returns this as secret. */
  public Descriptor secret() {
    return withNote("writeOnly", true).changed(copy -> copy.secret = true);
  }

  /** Returns this as the input of a transformer, which also counts as a rule of the user's. */
  public Descriptor transformedBy(String name) {
    return checkedBy(name, Issue.CUSTOM).changed(copy -> copy.transformed = true);
  }

  /** Returns this with a default that is not shown, such as a secret one. */
  public Descriptor withDefault() {
    return changed(copy -> copy.defaulted = true);
  }

  /** Returns this with a default, given as the value that strict JSON would hold. */
  public Descriptor withDefault(Object value) {
    return withDefault().withNote("default", value);
  }

  /** Returns this with one of the {@link #notes()} added or replaced. */
  public Descriptor withNote(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(notes);
    more.put(name, value);
    return changed(copy -> copy.notes = Collections.unmodifiableMap(more));
  }

  /** Returns this with the constraints that a rule checks. */
  public Descriptor checkedBy(Rule rule) {
    return with(rule::describe);
  }

  /** Returns this with a rule of the user's; see {@link ConstraintVisitor#userRule}. */
  public Descriptor checkedBy(String name, String code) {
    return with(visitor -> visitor.userRule(name, code));
  }

  /** Returns this with whatever the argument tells a visitor, such as a {@link Normaliser}. */
  public Descriptor with(Consumer<ConstraintVisitor> constraint) {
    return changed(copy -> copy.constraints = plus(constraints, constraint));
  }

  Descriptor withKeywords(Map<String, Object> written) {
    return changed(copy -> copy.keywords = Collections.unmodifiableMap(written));
  }

  /**
   * Returns this without what only input has, and with its parts replaced.
   *
   * @param intact whether its constraints still apply to what is written
   */
  Descriptor asOutput(
      List<Member> written,
      UnaryOperator<Descriptor> parts,
      UnaryOperator<Descriptor> targets,
      boolean intact) {
    Descriptor copy = copy();
    copy.output = true;
    copy.members = List.copyOf(written);
    copy.key = key == null ? null : parts.apply(key);
    copy.item = item == null ? null : parts.apply(item);
    copy.target = target == null ? null : () -> targets.apply(target());
    copy.arguments =
        arguments.stream().map(each -> reference(() -> targets.apply(each.target()))).toList();
    copy.constraints = intact ? constraints : List.of();
    copy.exactlyOnes = intact ? exactlyOnes : List.of();
    copy.nullTexts = nullTexts == null || nullIsDefault ? null : List.of();
    copy.defaultTag = null;
    copy.oneOrMany = false;
    copy.coerced = false;
    copy.secret = false;
    Map<String, Object> shown = new LinkedHashMap<>(notes);
    shown.keySet().removeAll(List.of("writeOnly", "default"));
    copy.notes = Collections.unmodifiableMap(shown);
    return copy;
  }

  private static <E> List<E> plus(List<E> items, E last) {
    List<E> all = new ArrayList<>(items);
    all.add(last);
    return List.copyOf(all);
  }

  private Descriptor changed(Consumer<Descriptor> change) {
    Descriptor copy = copy();
    change.accept(copy);
    return copy;
  }

  private Descriptor copy() {
    try {
      return (Descriptor) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
