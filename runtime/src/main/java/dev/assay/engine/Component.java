package dev.assay.engine;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Member.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One component of a record, as its {@link KeyTable} describes it. Only the builder changes it. */
public final class Component {
  public final Role role;
  public final String name;
  String javaName;
  List<String> aliases = List.of();
  public @Nullable String message;
  public @Nullable String absentMessage;
  public boolean deprecated;
  public String prefix = "";
  @Nullable KeyTable flattened;

  /** Whether the value may be null, although the key is required. */
  boolean nullable;

  Component(Role role, String name) {
    this.role = role;
    this.name = name;
    this.javaName = name;
  }

  public boolean isRequired() {
    return role == Role.REQUIRED;
  }

  /** Returns whether the key must be there, with a value other than null. */
  public boolean needsValue() {
    return isRequired() && !nullable;
  }

  /** Puts this component's key or prefix in front of the paths of the issues just reported. */
  public void place(ParseContext context) {
    if (hasKey()) {
      context.at(name);
    } else {
      context.atPrefix(prefix);
    }
  }

  boolean hasKey() {
    return role != Role.FLATTENED && role != Role.REST;
  }

  /** {@code needed} forces the role to required, for a tuple item that precedes a required one. */
  Member describe(Descriptor value, boolean needed) {
    List<String> keys = new ArrayList<>(aliases);
    if (role != Role.REST) {
      keys.add(0, role == Role.FLATTENED ? prefix : name);
    }
    return Member.of(
        needed ? Role.REQUIRED : role,
        javaName,
        deprecated ? value.withNote("deprecated", true) : value,
        keys);
  }
}
