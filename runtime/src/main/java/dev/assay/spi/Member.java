package dev.assay.spi;

import java.util.List;

/** A part of a {@link Descriptor} that has a name: a component, a constant or a union's member. */
public final class Member {
  /** How a member takes part in the input. */
  public enum Role {
    /** A component that must be given. */
    REQUIRED,
    /** A component that may be left out. */
    OPTIONAL,
    /** A component that may be left out, and whose record then knows that it was. */
    PATCH,
    /** A record whose keys stand among its owner's. The member's key is the prefix of each. */
    FLATTENED,
    /** A map that takes all keys that no other member has. The member has no key. */
    REST,
    /**
     * A key that is dropped even where unknown ones are rejected. If its value is an enum, it is
     * the tag of a union's member that is read on its own.
     */
    IGNORED,
    /** A constant of an enum, or a member of a union. */
    CHOICE,
    /** The constant or the member that stands for every name or tag that no other has. */
    FALLBACK
  }

  private final Role role;
  private final String name;
  private final Descriptor value;
  private final List<String> keys;

  private Member(Role role, String name, Descriptor value, List<String> keys) {
    this.role = role;
    this.name = name;
    this.value = value;
    this.keys = keys;
  }

  /** Returns a member with its name in Java, and its key and aliases in the input. */
  public static Member of(Role role, String name, Descriptor value, List<String> keys) {
    return new Member(role, name, value, List.copyOf(keys));
  }

  /** Returns a constant or a union's member; one of an untagged union has no keys. */
  public static Member choice(String name, Descriptor value, String... keys) {
    return of(Role.CHOICE, name, value, List.of(keys));
  }

  /**
   * Returns the member of a union that stands for unknown tags, with a key that is one such tag.
   */
  public static Member fallback(String name, Descriptor value, String key) {
    return of(Role.FALLBACK, name, value, List.of(key));
  }

  /** Returns how it takes part. */
  public Role role() {
    return role;
  }

  /** Returns its name in Java; where that is not known, its key or else nothing. */
  public String name() {
    return name;
  }

  /** Returns what it holds. For a constant that is the type of its name. */
  public Descriptor value() {
    return value;
  }

  /** Returns its name in the input, which for a union's member is the tag. */
  public String key() {
    return keys.get(0);
  }

  /** Returns its {@link #key()}, and then its aliases. */
  public List<String> keys() {
    return keys;
  }

  /** Returns whether it is a component that stands under a key of its own. */
  public boolean isKeyed() {
    return role == Role.REQUIRED || role == Role.OPTIONAL || role == Role.PATCH;
  }
}
