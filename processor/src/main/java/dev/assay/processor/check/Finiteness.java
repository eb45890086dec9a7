package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Shape;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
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
 * Finds the types that no finite input satisfies. All are taken for such until some input is shown,
 * and the search is repeated for as long as it shows more. The <em>obstacles</em> of a slot are the
 * types of that kind that it cannot do without.
 */
final class Finiteness {
  /** A type, with those of its variables that stand for something without finite input. */
  private record Use(ClassName type, Set<String> endlessVariables) {}

  private final Scope scope;
  private final Set<Use> finite = new HashSet<>();

  /** The obstacles of each type that the current pass has met. */
  private final Map<Use, Set<Use>> met = new HashMap<>();

  Finiteness(Scope scope) {
    this.scope = scope;
  }

  /** Returns the components through which a record always needs another of itself. */
  List<ComponentModel> endlessComponents(RecordModel record) {
    Use self = new Use(record.name(), Set.of());
    int known;
    do {
      known = finite.size();
      met.clear();
      if (isFinite(self, record)) {
        return List.of();
      }
    } while (finite.size() > known);
    List<ComponentModel> endless = new ArrayList<>();
    for (ComponentModel component : record.components()) {
      Set<Use> obstacles = obstacles(record, component, self);
      for (RecordModel.ExactlyOneRule eitherOr : record.eitherOrs()) {
        if (eitherOr.components().indexOf(component.name()) == 0) {
          obstacles.addAll(obstacles(record, eitherOr, self));
        }
      }
      if (leadsTo(obstacles, record.name())) {
        endless.add(component);
      }
    }
    return endless;
  }

  private boolean leadsTo(Set<Use> obstacles, ClassName type) {
    Set<Use> seen = new HashSet<>(obstacles);
    Deque<Use> pending = new ArrayDeque<>(obstacles);
    while (!pending.isEmpty()) {
      met.getOrDefault(pending.remove(), Set.of()).stream().filter(seen::add).forEach(pending::add);
    }
    return seen.stream()
        .anyMatch(use -> use.type().equals(type) && use.endlessVariables().isEmpty());
  }

  private boolean isFinite(Use use, Declaration declaration) {
    if (!finite.contains(use) && met.putIfAbsent(use, Set.of()) == null) {
      Set<Use> obstacles = obstacles(declaration, use);
      met.put(use, obstacles);
      if (obstacles.isEmpty()) {
        finite.add(use);
      }
    }
    return finite.contains(use);
  }

  private Set<Use> obstacles(Declaration declaration, Use use) {
    if (declaration instanceof UnionModel union) {
      return ofAny(union.typeUses().stream().map(member -> obstacles(member, use)).toList());
    }
    if (declaration instanceof TransformerInputModel input) {
      return obstacles(input.input(), use);
    }
    Set<Use> all = new HashSet<>();
    if (declaration instanceof RecordModel record) {
      for (ComponentModel component : record.components()) {
        all.addAll(obstacles(record, component, use));
      }
      for (RecordModel.ExactlyOneRule eitherOr : record.eitherOrs()) {
        all.addAll(obstacles(record, eitherOr, use));
      }
    }
    return all;
  }

  private Set<Use> obstacles(RecordModel record, ComponentModel component, Use owner) {
    boolean avoidable =
        component.role() == ComponentModel.Role.IGNORED
            || (record.shape() == Shape.OBJECT && component.mayBeAbsent());
    return avoidable ? new HashSet<>() : obstacles(component.typeUse(), owner);
  }

  private Set<Use> obstacles(RecordModel record, RecordModel.ExactlyOneRule eitherOr, Use owner) {
    return ofAny(
        eitherOr.components().stream()
            .map(record::component)
            .map(found -> found.map(c -> ofValue(c.typeUse().core(), owner)).orElse(Set.of()))
            .toList());
  }

  private Set<Use> obstacles(TypeUse typeUse, Use owner) {
    if (typeUse.takesNull()) {
      return new HashSet<>();
    }
    TypeUse inner = typeUse.inner();
    return inner == null ? ofValue(typeUse, owner) : obstacles(inner, owner);
  }

  /** Returns the obstacles of a value that is not null. */
  private Set<Use> ofValue(TypeUse typeUse, Use owner) {
    TypeModel typeModel = typeUse.typeModel();
    // A least size is stated only if it is more than none.
    if (typeModel instanceof TypeModel.SequenceType sequence
        && TypeUses.hasKeyword(typeUse, "minItems")) {
      return obstacles(sequence.item(), owner);
    }
    if (typeModel instanceof TypeModel.MapType map
        && TypeUses.hasKeyword(typeUse, "minProperties")) {
      return obstacles(map.value(), owner);
    }
    if (typeModel instanceof TypeModel.ParseableType nested) {
      return ofNested(nested, owner);
    }
    Set<Use> obstacles = new HashSet<>();
    if (typeModel instanceof TypeModel.VariableType variable
        && owner.endlessVariables().contains(variable.name())) {
      obstacles.add(owner);
    }
    return obstacles;
  }

  private Set<Use> ofNested(TypeModel.ParseableType nested, Use owner) {
    Set<Use> obstacles = new HashSet<>();
    Declaration declaration = scope.declaration(nested.name()).orElse(null);
    if (declaration == null) {
      return obstacles;
    }
    Set<String> endless = new HashSet<>();
    for (Map.Entry<String, TypeUse> argument : TypeUses.arguments(declaration, nested).entrySet()) {
      Set<Use> own = obstacles(argument.getValue(), owner);
      if (!own.isEmpty()) {
        endless.add(argument.getKey());
        obstacles.addAll(own);
      }
    }
    Use use = new Use(nested.name(), endless);
    if (isFinite(use, declaration)) {
      return new HashSet<>();
    }
    obstacles.add(use);
    return obstacles;
  }

  /** Returns the obstacles of a choice, which has none if one of its options has none. */
  private static Set<Use> ofAny(List<Set<Use>> options) {
    Set<Use> all = new HashSet<>();
    if (options.stream().noneMatch(Set::isEmpty)) {
      options.forEach(all::addAll);
    }
    return all;
  }
}
