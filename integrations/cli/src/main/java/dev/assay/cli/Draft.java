package dev.assay.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type chosen for one place in the samples. {@link SharedShapes} joins equal ones. */
final class Draft {
  enum Kind {
    /** Nothing but null was seen. */
    UNKNOWN,
    /** Values of several kinds were seen. */
    MIXED,
    SCALAR,
    LIST,
    MAP,
    RECORD,
    UNION
  }

  /** A component, an item or a union's member. */
  record Part(Draft first, boolean optional) {
    Draft type() {
      return first.shared();
    }
  }

  /** The part for a list's items, a map's values or a record's other keys. No component has it. */
  static final String OTHERS = "";

  /** A constructor has room for 254 parameters. */
  private static final int MAX_COMPONENTS = 250;

  private static final int LONGEST_KEY = 1000;

  Kind kind = Kind.UNKNOWN;
  final Observed values;
  final Map<String, Part> parts = new LinkedHashMap<>();

  /** The keys under which this type stands, from which its name is made. */
  final List<String> keys = new ArrayList<>();

  @Nullable String tagKey;
  boolean oneOrMany;
  @Nullable Draft replacedBy;

  /** The nearest union that this stands inside, or null. */
  private final @Nullable Draft enclosingUnion;

  private Draft(Observed values, String key, @Nullable Draft enclosingUnion) {
    this.enclosingUnion = enclosingUnion;
    this.values = values;
    keys.add(key);
  }

  /** The root must be a record or a union, even if its keys are data. */
  static Draft root(Observed samples, boolean table) {
    Draft root = new Draft(samples, "", null);
    ObjectGroup all = samples.objects.all();
    if (!root.becomeUnion()) {
      root.becomeRecord(all, !table && DataKeys.lookLikeData(all.fields.keySet()));
    }
    return root;
  }

  private Part part(Observed values, String key, boolean mayBeAbsent) {
    Draft draft = new Draft(values, key, enclosingUnion);
    draft.choose(key);
    return new Part(draft, mayBeAbsent || values.nullable);
  }

  private void choose(String key) {
    Observed.Kind seen = values.kind();
    if (values.kinds.contains(Observed.Kind.ARRAY)) {
      oneOrMany = seen == null;
      Observed items = Observed.merged(List.of(values.items()));
      if (oneOrMany) {
        items.absorbSingleValues(values);
      }
      kind = oneOrMany && items.kind() == null ? Kind.MIXED : Kind.LIST;
      if (kind == Kind.LIST) {
        parts.put(OTHERS, part(items, TypeNames.singular(key), false));
      }
    } else if (seen != Observed.Kind.OBJECT) {
      kind = seen != null ? Kind.SCALAR : values.kinds.isEmpty() ? Kind.UNKNOWN : Kind.MIXED;
    } else if (!becomeUnion()) {
      ObjectGroup all = values.objects.all();
      if (DataKeys.isMap(all)) {
        kind = Kind.MAP;
        parts.put(
            OTHERS, part(Observed.merged(all.fields.values()), TypeNames.singular(key), false));
      } else {
        becomeRecord(all, false);
      }
    }
  }

  /**
   * The deepest level of a tree has only leaves, which alone would not show that they are a union.
   */
  private boolean repeatsEnclosingUnion() {
    if (enclosingUnion == null || enclosingUnion.tagKey == null) {
      return false;
    }
    Set<String> tags = values.objects.labelsOf(enclosingUnion.tagKey);
    return !tags.isEmpty()
        && enclosingUnion.values.objects.labelsOf(enclosingUnion.tagKey).containsAll(tags);
  }

  private boolean becomeUnion() {
    tagKey =
        repeatsEnclosingUnion()
            ? Objects.requireNonNull(enclosingUnion).tagKey
            : Unions.tagKey(values.objects);
    if (tagKey != null) {
      kind = Kind.UNION;
      values
          .objects
          .byValueOf(tagKey)
          .forEach(
              (tag, group) -> {
                Draft member = new Draft(new Observed(), tag, this);
                member.becomeRecord(group, false);
                parts.put(tag, new Part(member, false));
              });
    }
    return tagKey != null;
  }

  private void becomeRecord(ObjectGroup objects, boolean keysAreData) {
    kind = Kind.RECORD;
    List<Observed> others = new ArrayList<>();
    objects.fields.forEach(
        (key, field) -> {
          if (keysAreData
              || key.isBlank()
              || key.length() > LONGEST_KEY
              || parts.size() == MAX_COMPONENTS) {
            others.add(field);
          } else {
            parts.put(key, part(field, key, field.count < objects.count));
          }
        });
    if (!others.isEmpty()) {
      parts.put(OTHERS, part(Observed.merged(others), "other", false));
    }
  }

  Part others() {
    return Objects.requireNonNull(parts.get(OTHERS));
  }

  /** Returns the draft that stands for this one and all that were joined with it. */
  Draft shared() {
    Draft draft = this;
    while (draft.replacedBy != null) {
      draft = draft.replacedBy;
    }
    return draft;
  }
}
