package dev.assay.spi;

import dev.assay.report.Escapes;
import dev.assay.spi.Descriptor.Kind;
import dev.assay.spi.Member.Role;
import dev.assay.write.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the descriptor of what a parser reads into that of what an encoder writes. */
final class OutputView {
  private final int settings;

  /** The view of each target, so that a walk through references still notices a cycle. */
  private final Map<Descriptor, Descriptor> targets = new HashMap<>();

  OutputView(int settings) {
    this.settings = settings;
  }

  private boolean has(int setting) {
    return (settings & setting) != 0;
  }

  /**
   * Returns the view of the root value or of a tuple's item. Neither can be left out, so null is
   * written instead.
   */
  Descriptor ofPosition(Descriptor value) {
    return mayBeLeftOut(value) ? of(value).nullable() : of(value);
  }

  private Descriptor of(Descriptor value) {
    if (has(Setting.HIDING) && isSecret(value)) {
      return withheld(value);
    }
    if (has(Setting.HIDING) && value.discriminator() != null && hasSecretChoice(value)) {
      // The placeholder for a secret member has no tag, so the output is no longer a tagged union.
      return Descriptor.of(Object.class);
    }
    return has(Setting.REDACTED) && hasSecretKeys(value)
        ? Descriptor.of(Object.class)
        : shaped(value, false);
  }

  private static Descriptor withheld(Descriptor secret) {
    Descriptor stars =
        Descriptor.of(String.class).with(visitor -> visitor.oneOf(List.of(Escapes.WITHHELD)));
    return secret.isNullable() ? stars.nullable() : stars;
  }

  /** {@code secretMembers} is whether the keys are written although the whole is secret. */
  private Descriptor shaped(Descriptor value, boolean secretMembers) {
    List<Member> members = new ArrayList<>();
    for (Member member : value.members()) {
      Member written = member(member, value, secretMembers);
      if (written != null) {
        members.add(written);
      }
    }
    // Sizes, uniqueness and either-or no longer hold once values are replaced or left out.
    boolean intact =
        !has(Setting.HIDING) || !(secretMembers || holdsSecret(value, new HashSet<>()));
    return value.asOutput(members, this::of, this::target, intact);
  }

  private synchronized Descriptor target(Descriptor target) {
    Descriptor view = targets.get(target);
    if (view == null) {
      view = of(target);
      targets.put(target, view);
    }
    return view;
  }

  private @Nullable Member member(Member member, Descriptor owner, boolean secretMembers) {
    Descriptor value = member.value();
    List<String> key = member.keys().isEmpty() ? List.of() : List.of(member.key());
    Role role = member.role();
    boolean hidden = has(Setting.HIDING) && (secretMembers || isSecret(value));
    if (role == Role.IGNORED
        || (role == Role.REST && (hidden || (has(Setting.HIDING) && hasSecretKeys(value))))) {
      return null;
    }
    if (hidden && (role == Role.FLATTENED || owner.discriminator() != null)) {
      Descriptor keys = shaped(value.target(), true);
      return Member.of(role, member.name(), Descriptor.reference(() -> keys), key);
    }
    if (owner.kind() == Kind.TUPLE) {
      return Member.of(role, member.name(), ofPosition(value), key);
    }
    if (member.isKeyed() && hidden && has(Setting.NO_SECRETS)) {
      return null;
    }
    boolean isEnvelope = owner.type() == Map.Entry.class;
    if (role == Role.OPTIONAL && (value.hasDefault() || (has(Setting.NULLS) && !isEnvelope))) {
      role = Role.REQUIRED;
    }
    if (role == Role.REQUIRED && mayBeLeftOut(value)) {
      role = Role.OPTIONAL;
    }
    return Member.of(role, member.name(), hidden ? withheld(value) : of(value), key);
  }

  private boolean mayBeLeftOut(Descriptor value) {
    if (!has(Setting.NO_SECRETS)) {
      return false;
    }
    Descriptor shape = resolved(value);
    boolean container = shape.kind() == Kind.LIST || shape.kind() == Kind.MAP;
    Descriptor json = shape.jsonContent();
    return isSecret(value)
        || (json != null && mayBeLeftOut(json))
        || hasSecretChoice(shape)
        || hasSecretKeys(shape)
        || (container && holdsSecret(shape.item(), new HashSet<>()) && !hasKeys(shape.item()));
  }

  /** Whether the value is still written as an object when the secrets inside it are left out. */
  private static boolean hasKeys(Descriptor value) {
    return !isSecret(value) && resolved(value).kind() == Kind.OBJECT;
  }

  private static boolean hasSecretKeys(Descriptor value) {
    return value.kind() == Kind.MAP && holdsSecret(value.key(), new HashSet<>());
  }

  private static boolean hasSecretChoice(Descriptor union) {
    return union.kind() == Kind.UNION
        && union.members().stream()
            .map(Member::value)
            .anyMatch(
                choice ->
                    union.discriminator() != null
                        ? choice.isSecret()
                        : isSecret(choice) || hasSecretChoice(resolved(choice)));
  }

  private static boolean isSecret(Descriptor value) {
    return value.isSecret() || (value.kind() == Kind.REFERENCE && isSecret(value.target()));
  }

  private static Descriptor resolved(Descriptor value) {
    return value.kind() == Kind.REFERENCE ? resolved(value.target()) : value;
  }

  /** Looks at each declared type once, since a generic one may hold ever deeper uses of itself. */
  private static boolean holdsSecret(Descriptor value, Set<Object> seen) {
    List<Descriptor> parts = new ArrayList<>(value.arguments());
    if (seen.add(value.declaredType() != null ? value.declaredType() : value)) {
      parts.addAll(value.parts());
    }
    return value.isSecret() || parts.stream().anyMatch(part -> holdsSecret(part, seen));
  }
}
