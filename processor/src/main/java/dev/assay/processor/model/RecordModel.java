package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.assay.annotations.Shape;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record.
 *
 * @param ignoredKeys keys that are dropped even where unknown ones are rejected
 * @param ownTags the tags that its unions write among its keys
 */
public record RecordModel(
    TypeInfo info,
    GeneratedNames names,
    List<TypeVariableName> variables,
    Traits traits,
    Shape shape,
    boolean rejectsUnknown,
    List<String> ignoredKeys,
    List<OwnTag> ownTags,
    List<ComponentModel> components,
    List<CheckModel> checks,
    List<ExactlyOneRule> exactlyOneRules,
    List<Refinement> refinements,
    Construction construction)
    implements Declaration {

  /** A discriminator, and the record's tag with its aliases. */
  public record OwnTag(String key, List<String> names) {}

  /** One {@code @ExactlyOne}, with the components' names in Java. */
  public record ExactlyOneRule(List<String> components, String message) {}

  public boolean constructorMayThrow() {
    return construction.mayThrow();
  }

  /** Returns the record without the constraints that are checked after its constructor. */
  public RecordModel asRead() {
    return withoutConstraintsOf(construction.unchecked().keySet());
  }

  /** Returns the record without the constraints that say nothing certain about its input. */
  public RecordModel asDescribed() {
    return withoutConstraintsOf(construction.replaced());
  }

  private RecordModel withoutConstraintsOf(Set<String> unchecked) {
    List<ComponentModel> read =
        components.stream()
            .map(
                each ->
                    unchecked.contains(each.name())
                        ? each.withTypeUse(
                            Objects.requireNonNull(construction.unchecked().get(each.name())))
                        : each)
            .toList();
    return unchecked.isEmpty()
        ? this
        : new RecordModel(
            info,
            names,
            variables,
            traits,
            shape,
            rejectsUnknown,
            ignoredKeys,
            ownTags,
            read,
            checks,
            exactlyOneRules,
            refinements,
            construction);
  }

  /** The components that come from the input, at the indexes that the record's keys give them. */
  public List<ComponentModel> readComponents() {
    return components.stream()
        .filter(component -> component.role() != ComponentModel.Role.IGNORED)
        .toList();
  }

  /** How many items a tuple must have; those after them may be left out. */
  public int requiredItems() {
    int count = components.size();
    while (count > 0 && components.get(count - 1).mayBeAbsent()) {
      count--;
    }
    return count;
  }

  public Optional<ComponentModel> component(String name) {
    return components.stream().filter(component -> component.name().equals(name)).findFirst();
  }

  /**
   * The components with this role. Empty unless the shape is an object, since other shapes report
   * such a role as a separate error.
   */
  public List<ComponentModel> withRole(ComponentModel.Role role) {
    return shape == Shape.OBJECT
        ? components.stream().filter(component -> component.role() == role).toList()
        : List.of();
  }

  /**
   * Whether it is read as its only component. False for a {@code Shape.VALUE} record with any other
   * number of components.
   */
  public boolean isBareValue() {
    return shape == Shape.VALUE && components.size() == 1;
  }

  @Override
  public List<TypeUse> typeUses() {
    return components.stream().map(ComponentModel::typeUse).toList();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.record(this);
  }

  @Override
  public List<TypeUse> delegates() {
    return isBareValue() ? typeUses() : List.of();
  }

  @Override
  public Stream<UserClass> userClasses() {
    Stream<UserClass> suppliers =
        components.stream()
            .flatMap(component -> Stream.ofNullable(component.defaultValue()))
            .flatMap(value -> Stream.ofNullable(value.supplier()));
    return Stream.concat(Declaration.super.userClasses(), suppliers);
  }

  @Override
  public List<ClassName> context() {
    return Stream.concat(
            Declaration.super.context().stream(),
            checks.stream().flatMap(check -> check.context().values().stream()))
        .distinct()
        .toList();
  }
}
