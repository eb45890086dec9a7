package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that flattened records and {@code @Rest} maps do not compete for the keys of one object.
 */
final class FlattenRules {
  private FlattenRules() {}

  static void flatteningEnds(RecordModel record, Context context) {
    for (ComponentModel component : record.withRole(Role.FLATTENED)) {
      if (flattenedBy(component, context).contains(record.name())) {
        context
            .at(component)
            .add(Problem.FLATTEN_CYCLE, component.name(), record.name().simpleName());
      }
    }
  }

  static void keysDoNotOverlap(RecordModel record, Context context) {
    Map<String, String> owners = new HashMap<>();
    for (ComponentModel component : record.withRole(Role.KEYED)) {
      keysOf(component, context).forEach(key -> owners.putIfAbsent(key, component.name()));
    }
    for (ComponentModel component : record.withRole(Role.FLATTENED)) {
      // One error for each pair of components, however many keys they share.
      Set<String> rivals = new HashSet<>(Set.of(component.name()));
      for (String key : keysOf(component, context)) {
        String owner = owners.putIfAbsent(key, component.name());
        if (owner != null && rivals.add(owner)) {
          context.at(component).add(Problem.FLATTEN_OVERLAP, component.name(), key, owner);
        }
      }
    }
  }

  static void restIsAlone(RecordModel record, Context context) {
    List<ComponentModel> rests = record.withRole(Role.REST);
    for (int i = 0; i < rests.size(); i++) {
      ComponentModel rest = rests.get(i);
      if (i > 0) {
        context.at(rest).add(Problem.REST_REPEATED, rests.get(0).name(), rest.name());
      } else if (record.rejectsUnknown()) {
        context.at(rest).add(Problem.REST_REJECTED, rest.name(), record.name().simpleName());
      }
    }
    for (ComponentModel component : record.withRole(Role.FLATTENED)) {
      if (component.typeUse().core().typeModel() instanceof TypeModel.ParseableType nested
          && hasRest(nested, component, context)) {
        context
            .at(component)
            .add(Problem.FLATTEN_REST, component.name(), nested.name().simpleName());
      }
    }
  }

  /** A {@code @Rest} in a record that is flattened further down is reported there. */
  private static boolean hasRest(
      TypeModel.ParseableType nested, ComponentModel component, Context context) {
    return context
        .recordIn(component.typeUse().core())
        .map(record -> !record.withRole(Role.REST).isEmpty())
        .orElseGet(() -> context.scope().keys(nested.name()).rest());
  }

  /** Returns the keys that a component reads from its record's object. */
  static List<String> keysOf(ComponentModel component, Context context) {
    if (component.role() == Role.KEYED) {
      return component.spellings();
    }
    if (component.role() == Role.FLATTENED
        && component.typeUse().core().typeModel() instanceof TypeModel.ParseableType nested
        && !context.hasErrorAt(component.location())
        && !isEndless(component, context)) {
      return context.scope().keys(nested.name()).keys().stream()
          .map(key -> component.key() + key)
          .toList();
    }
    return List.of();
  }

  /** Returns whether a flattened component lies on a cycle, or leads to one. */
  static boolean isEndless(ComponentModel component, Context context) {
    for (ClassName type : flattenedBy(component, context)) {
      if (context.scope().declaration(type).orElse(null) instanceof RecordModel record) {
        for (ComponentModel inner : record.withRole(Role.FLATTENED)) {
          if (flattenedBy(inner, context).contains(type)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns the records in source that a component flattens, at any depth. */
  private static Set<ClassName> flattenedBy(ComponentModel component, Context context) {
    Set<ClassName> found = new HashSet<>();
    Deque<ComponentModel> pending = new ArrayDeque<>(List.of(component));
    while (!pending.isEmpty()) {
      context
          .recordIn(pending.remove().typeUse().core())
          .filter(record -> found.add(record.name()))
          .ifPresent(record -> pending.addAll(record.withRole(Role.FLATTENED)));
    }
    return found;
  }
}
