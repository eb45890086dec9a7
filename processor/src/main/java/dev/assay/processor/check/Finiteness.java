package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Shape;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the types that no finite input satisfies, by iterating to a fixed point: each type counts
 * as endless until a finite input for it is found. The <em>obstacles</em> of a value are the
 * endless types that it must contain.
 */
final class Finiteness {
  /** A type, with those of its type variables whose arguments are endless. */
  private record Instance(ClassName type, Set<String> endlessVariables) {}

  private final Scope scope;
  private final Set<Instance> finite = new HashSet<>();

  /** The obstacles of each type that the current pass has reached. */
  private final Map<Instance, Set<Instance>> visited = new HashMap<>();

  Finiteness(Scope scope) {
    this.scope = scope;
  }

  /** Returns the components through which a record always needs another of itself. */
  List<ComponentModel> endlessComponents(RecordModel record) {
    Instance self = new Instance(record.name(), Set.of());
    int known;
    do {
      known = finite.size();
      visited.clear();
      if (isFinite(self, record)) {
        return List.of();
      }
    } while (finite.size() > known);
    List<ComponentModel> endless = new ArrayList<>();
    for (ComponentModel component : record.components()) {
      Set<Instance> obstacles = obstacles(record, component, self);
      for (RecordModel.ExactlyOneRule rule : record.exactlyOneRules()) {
        if (rule.components().indexOf(component.name()) == 0) {
          obstacles.addAll(obstacles(record, rule, self));
        }
      }
      if (leadsTo(obstacles, record.name())) {
        endless.add(component);
      }
    }
    return endless;
  }

  private boolean leadsTo(Set<Instance> obstacles, ClassName type) {
    Set<Instance> seen = new HashSet<>(obstacles);
    Deque<Instance> pending = new ArrayDeque<>(obstacles);
    while (!pending.isEmpty()) {
      visited.getOrDefault(pending.remove(), Set.of()).stream()
          .filter(seen::add)
          .forEach(pending::add);
    }
    return seen.stream()
        .anyMatch(
            instance -> instance.type().equals(type) && instance.endlessVariables().isEmpty());
  }

  private boolean isFinite(Instance instance, Declaration declaration) {
    if (!finite.contains(instance) && visited.putIfAbsent(instance, Set.of()) == null) {
      Set<Instance> obstacles = obstacles(declaration, instance);
      visited.put(instance, obstacles);
      if (obstacles.isEmpty()) {
        finite.add(instance);
      }
    }
    return finite.contains(instance);
  }

  private Set<Instance> obstacles(Declaration declaration, Instance instance) {
    return declaration.accept(
        new Declaration.Visitor<Set<Instance>>() {
          @Override
          public Set<Instance> record(RecordModel record) {
            Set<Instance> all = new HashSet<>();
            record
                .components()
                .forEach(component -> all.addAll(obstacles(record, component, instance)));
            record.exactlyOneRules().forEach(rule -> all.addAll(obstacles(record, rule, instance)));
            return all;
          }

          @Override
          public Set<Instance> union(UnionModel union) {
            return ofAny(
                union.typeUses().stream().map(member -> obstacles(member, instance)).toList());
          }

          @Override
          public Set<Instance> enumeration(EnumModel enumeration) {
            return Set.of();
          }

          @Override
          public Set<Instance> transformerInput(TransformerInputModel input) {
            return obstacles(input.input(), instance);
          }
        });
  }

  private Set<Instance> obstacles(RecordModel record, ComponentModel component, Instance owner) {
    boolean avoidable =
        component.role() == ComponentModel.Role.IGNORED
            || (record.shape() == Shape.OBJECT && component.mayBeAbsent());
    return avoidable ? new HashSet<>() : obstacles(component.typeUse(), owner);
  }

  private Set<Instance> obstacles(
      RecordModel record, RecordModel.ExactlyOneRule rule, Instance owner) {
    return ofAny(
        rule.components().stream()
            .map(record::component)
            .map(found -> found.map(c -> ofValue(c.typeUse().core(), owner)).orElse(Set.of()))
            .toList());
  }

  private Set<Instance> obstacles(TypeUse typeUse, Instance owner) {
    if (typeUse.takesNull() || typeUse.holdsIssues()) {
      return new HashSet<>();
    }
    TypeUse inner = typeUse.inner();
    return inner == null ? ofValue(typeUse, owner) : obstacles(inner, owner);
  }

  /** Returns the obstacles of a value that is not null. */
  private Set<Instance> ofValue(TypeUse typeUse, Instance owner) {
    TypeModel typeModel = typeUse.typeModel();
    if (typeModel instanceof TypeModel.SequenceType sequence && typeUse.checks().minSize() > 0) {
      return obstacles(sequence.item(), owner);
    }
    if (typeModel instanceof TypeModel.MapType map && typeUse.checks().minSize() > 0) {
      return obstacles(map.value(), owner);
    }
    if (typeModel instanceof TypeModel.ParseableType nested) {
      return ofNested(nested, owner);
    }
    Set<Instance> obstacles = new HashSet<>();
    if (typeModel instanceof TypeModel.VariableType variable
        && owner.endlessVariables().contains(variable.name())) {
      obstacles.add(owner);
    }
    return obstacles;
  }

  private Set<Instance> ofNested(TypeModel.ParseableType nested, Instance owner) {
    Set<Instance> obstacles = new HashSet<>();
    Declaration declaration = scope.declaration(nested.name()).orElse(null);
    if (declaration == null) {
      return obstacles;
    }
    Set<String> endless = new HashSet<>();
    for (Map.Entry<String, TypeUse> argument : TypeUses.arguments(declaration, nested).entrySet()) {
      Set<Instance> own = obstacles(argument.getValue(), owner);
      if (!own.isEmpty()) {
        endless.add(argument.getKey());
        obstacles.addAll(own);
      }
    }
    Instance instance = new Instance(nested.name(), endless);
    if (isFinite(instance, declaration)) {
      return new HashSet<>();
    }
    obstacles.add(instance);
    return obstacles;
  }

  /** Returns the obstacles of a choice, which has none if one of its options has none. */
  private static Set<Instance> ofAny(List<Set<Instance>> options) {
    Set<Instance> all = new HashSet<>();
    if (options.stream().noneMatch(Set::isEmpty)) {
      options.forEach(all::addAll);
    }
    return all;
  }
}
