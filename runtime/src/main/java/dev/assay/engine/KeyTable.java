package dev.assay.engine;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Keys;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a record knows. Each has an index: first the components' own keys in the order of
 * their declaration, then aliases and the keys that are skipped.
 */
public final class KeyTable implements Keys {
  /** The target of a key that a flattened record reads. */
  public static final int FLATTENED = -3;

  /** The target of a key that is dropped. */
  public static final int IGNORED = -4;

  /** The target of a union's discriminator. */
  public static final int TAG = -5;

  /** The target of a union's discriminator, where the member is parsed on its own. */
  public static final int OWN_TAG = -6;

  public final NameTable names;

  /**
   * What JSON is expected to have next: at the start of an object, after keys that have no index,
   * and then after each key. The reader replaces these guesses, which affect only its speed.
   */
  public final ExpectedKey[] expectedKeys;

  /** For each key, the index of its component, or one of the constants above. */
  public final int[] targets;

  /** The component that takes all other keys, or -1. */
  public final int restIndex;

  public final boolean restIsScalar;
  public final boolean rejectsUnknown;

  /** Whether this record is flattened into another, and so reads that record's object. */
  public final boolean isFlattened;

  /** What stands before each key, where the record is flattened. */
  public final String prefix;

  /** A bit for each of the first 64 components, set if it is required. */
  public final long required;

  /**
   * The number of leading keys whose index equals their component's index. They take the fast path.
   */
  public final int directKeys;

  /** Whether the record has no {@code @Flatten}, no {@code @Rest} and at most 64 components. */
  public final boolean isSimple;

  public final boolean hasFlattened;

  /** Whether a union's discriminator is skipped, because the record has no key of that name. */
  public final boolean ignoresTag;

  /** Whether this record is flattened into a deprecated component, at any depth. */
  private final boolean inDeprecated;

  private final KeyTableBuilder declared;
  private final Component[] components;
  private final @Nullable KeyTable[] flattened;
  private final @Nullable KeyTable discriminator;

  /** The tables that {@link #withTag} has made. */
  private volatile KeyTable[] tagged = new KeyTable[0];

  KeyTable(
      KeyTableBuilder declared,
      String prefix,
      boolean isFlattened,
      boolean inDeprecated,
      @Nullable KeyTable discriminator) {
    this.declared = declared;
    this.prefix = prefix;
    this.isFlattened = isFlattened;
    this.inDeprecated = inDeprecated;
    this.discriminator = discriminator;
    components = declared.components.toArray(new Component[0]);
    flattened = new KeyTable[components.length];
    Map<String, Integer> targetsByKey = new LinkedHashMap<>();
    long requiredBits = 0;
    int rest = -1;
    boolean flattens = false;
    for (int i = 0; i < components.length; i++) {
      Component component = components[i];
      requiredBits |= i < Long.SIZE && component.isRequired() ? 1L << i : 0;
      rest = component.role == Member.Role.REST ? i : rest;
      if (component.hasKey()) {
        targetsByKey.put(prefix + component.name, i);
      }
    }
    for (int i = 0; i < components.length; i++) {
      Component component = components[i];
      for (String alias : component.aliases) {
        targetsByKey.put(prefix + alias, i);
      }
      if (component.flattened != null) {
        KeyTable part =
            new KeyTable(
                component.flattened.declared,
                prefix + component.prefix,
                true,
                isDeprecated(i),
                null);
        flattened[i] = part;
        flattens = true;
        for (int keyIndex = 0; keyIndex < part.targets.length; keyIndex++) {
          targetsByKey.putIfAbsent(part.names.get(keyIndex), FLATTENED);
        }
      }
    }
    for (String name : declared.ignored) {
      targetsByKey.putIfAbsent(prefix + name, IGNORED);
    }
    if (discriminator == null && !isFlattened) {
      for (String key : declared.ownTags.keySet()) {
        targetsByKey.putIfAbsent(key, OWN_TAG);
      }
    }
    ignoresTag =
        discriminator != null
            && targetsByKey.putIfAbsent(discriminator.component(0).name, TAG) == null;
    names = new NameTable(targetsByKey.keySet().toArray(new String[0]));
    expectedKeys = new ExpectedKey[names.size() + 2];
    Arrays.fill(expectedKeys, ExpectedKey.NONE);
    targets = new int[targetsByKey.size()];
    for (int keyIndex = 0; keyIndex < targets.length; keyIndex++) {
      targets[keyIndex] = Objects.requireNonNull(targetsByKey.get(names.get(keyIndex)));
    }
    int plain = 0;
    while (plain < Math.min(targets.length, Long.SIZE)
        && targets[plain] == plain
        && !isDeprecated(plain)) {
      plain++;
    }
    hasFlattened = flattens;
    directKeys = hasFlattened ? 0 : plain;
    required = requiredBits;
    restIndex = rest;
    restIsScalar = declared.restIsScalar;
    rejectsUnknown = declared.rejectsUnknown && !isFlattened;
    isSimple = rest < 0 && components.length <= Long.SIZE && !hasFlattened;
  }

  /** Returns the number of components. */
  public int size() {
    return flattened.length;
  }

  /** Returns the number of items that a tuple must have. */
  public int requiredItems() {
    return Math.min(declared.requiredItems, size());
  }

  /** Returns the tag, and then its aliases, for a key whose target is {@link #OWN_TAG}. */
  public List<String> ownTags(int keyIndex) {
    return Objects.requireNonNull(declared.ownTags.get(names.get(keyIndex)));
  }

  public Component component(int index) {
    return components[index];
  }

  /** Returns whether giving a component is worth a warning. */
  public boolean isDeprecated(int index) {
    return inDeprecated || components[index].deprecated;
  }

  /** Returns the index of the component of this name in Java, or -1. */
  private int indexOf(Object javaName) {
    int index = components.length - 1;
    while (index >= 0 && !components[index].javaName.equals(javaName)) {
      index--;
    }
    return index;
  }

  /** Returns the key of the component of this name in Java; any other name is returned as it is. */
  public String keyOf(String javaName) {
    int index = indexOf(javaName);
    return index >= 0 && components[index].hasKey() ? prefix + components[index].name : javaName;
  }

  /**
   * Returns the message for all issues of the component of this name in Java, or "" if it has none.
   */
  String messageOf(String javaName) {
    int index = indexOf(javaName);
    return index < 0 ? "" : Objects.requireNonNullElse(components[index].message, "");
  }

  /** Returns a key as a path has it: without the prefix, which the enclosing record adds. */
  public String pathOf(int keyIndex) {
    return names.get(keyIndex).substring(prefix.length());
  }

  public @Nullable KeyTable flattened(int component) {
    return flattened[component];
  }

  public List<String> suggestions() {
    List<String> known = new ArrayList<>();
    for (int keyIndex = 0; keyIndex < targets.length; keyIndex++) {
      if (targets[keyIndex] != IGNORED) {
        known.add(names.get(keyIndex));
      }
    }
    return known;
  }

  /** Returns these keys with a union's discriminator added. */
  @SuppressWarnings("ReferenceEquality") // A union has one table for its key.
  public KeyTable withTag(KeyTable key) {
    KeyTable[] known = tagged;
    for (KeyTable table : known) {
      if (table.discriminator == key) {
        return table;
      }
    }
    // A thread that loses a race here only builds its table again.
    KeyTable[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = new KeyTable(declared, prefix, false, false, key);
    tagged = more;
    return more[known.length];
  }

  /**
   * If the path of a user's issue begins with a component's Java name, replaces that name with the
   * one that the input uses.
   */
  void translate(PendingIssue issue) {
    Object first = issue.firstSegment();
    int index = first == null ? -1 : indexOf(first);
    if (index < 0) {
      return;
    }
    Component component = components[index];
    issue.removeFirstSegment();
    if (component.hasKey() && !declared.bare) {
      issue.prepend(declared.tuple ? (Object) index : component.name);
    } else if (component.flattened != null) {
      component.flattened.translate(issue);
      issue.prefix(component.prefix);
    }
  }

  /** Puts the issues just reported under the component with this Java name. */
  public void place(String javaName, ParseContext context) {
    int index = indexOf(javaName);
    if (index >= 0) {
      components[index].place(context);
    }
  }

  @Override
  public Descriptor describe(Class<?> record, Descriptor... values) {
    return declared.describe(record, values);
  }
}
