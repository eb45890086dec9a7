package dev.assay.processor.schema;

import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says which keys of a record must come, and which may not come together. */
final class KeyRules {
  private KeyRules() {}

  /** Returns the keys that must come and have no other name. */
  static List<String> required(RecordModel record) {
    return record.withRole(ComponentModel.Role.KEYED).stream()
        .filter(component -> !component.mayBeAbsent() && component.spellings().size() == 1)
        .map(ComponentModel::key)
        .toList();
  }

  /** Returns the rules for aliases and for each {@code @ExactlyOne}. */
  static List<Object> of(RecordModel record) {
    List<Object> rules = new ArrayList<>();
    record
        .withRole(ComponentModel.Role.KEYED)
        .forEach(component -> addAliasRules(component, rules));
    for (RecordModel.ExactlyOneRule eitherOr : record.eitherOrs()) {
      exactlyOne(record, eitherOr).ifPresent(rules::add);
    }
    return rules;
  }

  private static void addAliasRules(ComponentModel component, List<Object> rules) {
    List<String> names = component.spellings();
    if (names.size() > 1 && !component.mayBeAbsent()) {
      rules.add(Map.of("oneOf", names.stream().map(KeyRules::requiring).toList()));
      return;
    }
    for (int i = 0; i < names.size(); i++) {
      for (String later : names.subList(i + 1, names.size())) {
        rules.add(Map.of("not", requiring(names.get(i), later)));
      }
    }
  }

  private static Optional<Object> exactlyOne(
      RecordModel record, RecordModel.ExactlyOneRule eitherOr) {
    List<ComponentModel> choices =
        record.withRole(ComponentModel.Role.KEYED).stream()
            .filter(choice -> eitherOr.components().contains(choice.name()))
            .toList();
    // A default counts as given though no key shows it.
    if (choices.size() != eitherOr.components().size()
        || choices.stream().anyMatch(choice -> choice.defaultText() != null)) {
      return Optional.empty();
    }
    List<?> branches =
        choices.stream()
            .flatMap(
                choice -> choice.spellings().stream().map(name -> given(name, choice.typeUse())))
            .toList();
    boolean exact =
        choices.stream()
            .flatMap(choice -> choice.typeUse().layers().stream())
            .noneMatch(
                typeUse ->
                    typeUse.traits().coerce()
                        || typeUse.typeModel() instanceof TypeModel.TransformedType);
    return Optional.of(Map.of(exact ? "oneOf" : "anyOf", branches));
  }

  /** Holds if the key comes with a value that is not read as null. */
  private static Map<String, Object> given(String key, TypeUse typeUse) {
    Map<String, Object> schema = requiring(key);
    if (typeUse.takesNull()) {
      List<Object> nulls = new ArrayList<>(typeUse.nullSpellings());
      nulls.add(null);
      schema.put("properties", Map.of(key, Map.of("not", Map.of("enum", nulls))));
    }
    return schema;
  }

  private static Map<String, Object> requiring(String... keys) {
    return new LinkedHashMap<>(Map.of("required", List.of(keys)));
  }
}
