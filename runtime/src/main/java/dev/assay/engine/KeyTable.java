package dev.assay.engine;

import dev.assay.spi.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a record knows. Each has a slot: first the components' own keys in the order of
 * their declaration, then aliases and the keys that are only let pass.
 */
public final class KeyTable implements Keys {
  /** The target of a key that a flattened record reads. */
  public static final int FLATTENED = -3;

  /** The target of a key that is dropped. */
  public static final int IGNORED = -4;

  /** The target of a union's discriminator. */
  public static final int TAG = -5;

  /** The key in each slot. */
  public final NameTable names;

  /** What compact JSON has before each value, when the keys come in the order of their slots. */
  public final Joint[] joints;

  /** For each slot, the index of its component, or one of the constants above. */
  public final int[] targets;

  /** The component that takes all other keys, or -1. */
  public final int restIndex;

  public final boolean restIsScalar;
  public final boolean rejectsUnknown;

  /** What stands before each key, where the record is flattened. */
  final String prefix;

  /** A bit for each of the first 64 components, set if it is required. */
  final long required;

  /** How many slots at the start have their component's index, and need nothing more noted. */
  final int leading;

  /** Whether a frame needs more than its bits. */
  final boolean unusual;

  final boolean hasParts;

  /** Whether a union's discriminator is let pass, and is no key of the record's own. */
  final boolean passesTag;

  private final KeyTableBuilder declared;
  private final Component[] components;
  private final @Nullable KeyTable[] parts;
  private final @Nullable KeyTable discriminator;

  /** These keys as each union has them that has read the record so far. */
  private volatile KeyTable[] tagged = new KeyTable[0];

  KeyTable(
      KeyTableBuilder declared, String prefix, boolean isPart, @Nullable KeyTable discriminator) {
    this.declared = declared;
    this.prefix = prefix;
    this.discriminator = discriminator;
    components = declared.components.toArray(new Component[0]);
    parts = new KeyTable[components.length];
    Map<String, Integer> slots = new LinkedHashMap<>();
    long requiredBits = 0;
    int rest = -1;
    boolean flattens = false;
    for (int i = 0; i < components.length; i++) {
      Component component = components[i];
      requiredBits |= i < Long.SIZE && component.isRequired() ? 1L << i : 0;
      rest = component.role == Component.Role.REST ? i : rest;
      if (component.hasKey()) {
        slots.put(prefix + component.name, i);
      }
    }
    for (int i = 0; i < components.length; i++) {
      Component component = components[i];
      for (String alias : component.aliases) {
        slots.put(prefix + alias, i);
      }
      if (component.flattened != null) {
        KeyTable part =
            new KeyTable(component.flattened.declared, prefix + component.prefix, true, null);
        parts[i] = part;
        flattens = true;
        for (int slot = 0; slot < part.targets.length; slot++) {
          slots.putIfAbsent(part.names.get(slot), FLATTENED);
        }
      }
    }
    for (String name : declared.ignored) {
      slots.putIfAbsent(prefix + name, IGNORED);
    }
    passesTag = discriminator != null && slots.putIfAbsent(discriminator.name(0), TAG) == null;
    names = new NameTable(slots.keySet().toArray(new String[0]));
    joints = Joint.of(names);
    targets = new int[slots.size()];
    for (int slot = 0; slot < targets.length; slot++) {
      targets[slot] = Objects.requireNonNull(slots.get(names.get(slot)));
    }
    int plain = 0;
    while (plain < Math.min(targets.length, Long.SIZE) && targets[plain] == plain) {
      plain++;
    }
    hasParts = flattens;
    leading = hasParts ? 0 : plain;
    required = requiredBits;
    restIndex = rest;
    restIsScalar = declared.restIsScalar;
    rejectsUnknown = declared.rejectsUnknown && !isPart;
    unusual = rest >= 0 || components.length > Long.SIZE || hasParts;
  }

  /** Returns the number of components. */
  public int size() {
    return parts.length;
  }

  public Component component(int index) {
    return components[index];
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
    return index >= 0 && components[index].hasKey() ? prefix + name(index) : javaName;
  }

  /** Returns the message for all issues of the component of this name in Java, or nothing. */
  String messageOf(String javaName) {
    int index = indexOf(javaName);
    return index < 0 ? "" : Objects.requireNonNullElse(components[index].message, "");
  }

  String name(int component) {
    return component(component).name;
  }

  /** Returns a slot's key for a path, to which the enclosing record adds the prefix. */
  String path(int slot) {
    return names.get(slot).substring(prefix.length());
  }

  @Nullable KeyTable part(int component) {
    return parts[component];
  }

  List<String> suggestions() {
    List<String> known = new ArrayList<>();
    for (int slot = 0; slot < targets.length; slot++) {
      if (targets[slot] != IGNORED) {
        known.add(names.get(slot));
      }
    }
    return known;
  }

  /** Returns these keys as a union's member has them. */
  @SuppressWarnings("ReferenceEquality") // A union has one table for its key.
  KeyTable withTag(KeyTable key) {
    KeyTable[] known = tagged;
    for (KeyTable table : known) {
      if (table.discriminator == key) {
        return table;
      }
    }
    // A thread that loses a race here only builds its table again.
    KeyTable[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = new KeyTable(declared, prefix, false, key);
    tagged = more;
    return more[known.length];
  }

  /** Where a user's issue begins with a component's name in Java, gives it the input's name. */
  void translate(Draft draft) {
    int index = draft.depth == 0 ? -1 : indexOf(draft.head());
    if (index < 0) {
      return;
    }
    Component component = components[index];
    draft.depth--;
    if (component.hasKey() && !declared.bare) {
      draft.prepend(declared.tuple ? (Object) index : component.name);
    } else if (component.flattened != null) {
      component.flattened.translate(draft);
      draft.prefix(component.prefix);
    }
  }

  /** Places the new issues as those of the component of this name in Java. */
  public void place(String javaName, ParseContext context) {
    int index = indexOf(javaName);
    if (index >= 0) {
      components[index].place(context);
    }
  }
}
