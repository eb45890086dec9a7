package dev.assay.engine;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One component of a record, as its {@link KeyTable} describes it. Only the builder changes it. */
public final class Component {
  /** How a component takes part in the input. */
  public enum Role {
    REQUIRED,
    /** The key must be there, but its value may be null. */
    REQUIRED_NULLABLE,
    OPTIONAL,
    /** The key may be left out, and blank text is read as null. */
    PATCH,
    FLATTENED,
    REST
  }

  public final Role role;
  public final String name;
  String javaName;
  List<String> aliases = List.of();
  public @Nullable String message;
  public @Nullable String absentMessage;
  public boolean deprecated;
  public String prefix = "";
  @Nullable KeyTable flattened;

  Component(Role role, String name) {
    this.role = role;
    this.name = name;
    this.javaName = name;
  }

  public boolean isRequired() {
    return role == Role.REQUIRED || role == Role.REQUIRED_NULLABLE;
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
    Member.Role part =
        switch (role) {
          case REQUIRED, REQUIRED_NULLABLE -> Member.Role.REQUIRED;
          case OPTIONAL -> Member.Role.OPTIONAL;
          case PATCH -> Member.Role.PATCH;
          case FLATTENED -> Member.Role.FLATTENED;
          case REST -> Member.Role.REST;
        };
    List<String> keys = new ArrayList<>(aliases);
    if (role != Role.REST) {
      keys.add(0, role == Role.FLATTENED ? prefix : name);
    }
    return Member.of(
        needed ? Member.Role.REQUIRED : part,
        javaName,
        deprecated ? value.withNote("deprecated", true) : value,
        keys);
  }
}
