package dev.assay.processor.emit;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives each value a unique word for its generated methods and constants, such as {@code TagsItem}
 * in {@code readTagsItem}.
 */
final class ValueNames {
  private final IdentityHashMap<TypeUse, String> names = new IdentityHashMap<>();

  /**
   * Reserved from the start: {@code readResolve}, {@code readNull} and {@code readObject} already
   * have a meaning in a parser.
   */
  private final Set<String> taken = new HashSet<>(List.of("Resolve", "Null", "Object"));

  ValueNames(Declaration declaration) {
    if (declaration instanceof RecordModel record) {
      record
          .components()
          .forEach(component -> name(component.typeUse(), capitalised(component.name())));
      new TreeMap<>(record.construction().unchecked())
          .forEach((component, use) -> name(use, "Given" + capitalised(component)));
    }
  }

  String of(TypeUse use) {
    if (!names.containsKey(use)) {
      name(
          use,
          use.typeModel() instanceof TypeModel.ParseableType named
              ? named.name().simpleName()
              : "Value");
    }
    return Objects.requireNonNull(names.get(use));
  }

  private void name(TypeUse use, String wanted) {
    String name = wanted;
    for (int n = 2; !taken.add(name); n++) {
      name = wanted + n;
    }
    names.put(use, name);
    nameParts(use, name);
  }

  private void nameParts(TypeUse use, String name) {
    List<TypeUse> parts = use.typeModel().children();
    for (int i = 0; i < parts.size(); i++) {
      name(parts.get(i), name + suffix(use.typeModel(), i));
    }
  }

  private static String suffix(TypeModel model, int index) {
    if (model instanceof TypeModel.MapType && index == 0) {
      return "Key";
    }
    if (model instanceof TypeModel.TransformedType) {
      return index == 0 ? "Input" : "Result";
    }
    return model instanceof TypeModel.SequenceType ? "Item" : "Value";
  }

  static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns {@code TagsItem} as {@code TAGS_ITEM}. */
  static String constant(String name) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char before = i == 0 ? '_' : name.charAt(i - 1);
      boolean endsWord = Character.isLowerCase(before) || Character.isDigit(before);
      words
          .append(endsWord && Character.isUpperCase(name.charAt(i)) ? "_" : "")
          .append(name.charAt(i));
    }
    return words.toString().toUpperCase(Locale.ROOT);
  }
}
