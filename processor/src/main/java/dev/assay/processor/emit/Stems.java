package dev.assay.processor.emit;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The word that names each slot's methods, such as {@code TagsItem} in {@code readTagsItem}. */
final class Stems {
  private final IdentityHashMap<TypeUse, String> stems = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final TypeUse root;

  Stems(Declaration declaration) {
    root =
        declaration instanceof TransformerInputModel input
            ? input.input()
            : TypeUse.plain(
                declaration instanceof EnumModel model
                    ? new TypeModel.EnumType(model)
                    : new TypeModel.OpaqueType(),
                declaration.type());
    // The skeleton's own methods begin with these.
    taken.addAll(List.of("Resolve", "Null", "Object", "Unscoped"));
    name(root, "Value");
    if (declaration instanceof RecordModel record) {
      taken.remove("Value");
      record
          .components()
          .forEach(component -> name(component.typeUse(), capitalised(component.name())));
    }
  }

  /** The slot of an enum or of a transformer's input. */
  TypeUse root() {
    return root;
  }

  String of(TypeUse typeUse) {
    if (!stems.containsKey(typeUse)) {
      name(typeUse, "Part");
    }
    return Objects.requireNonNull(stems.get(typeUse));
  }

  private void name(TypeUse typeUse, String wanted) {
    String stem = wanted;
    for (int n = 2; !taken.add(stem); n++) {
      stem = wanted + n;
    }
    stems.put(typeUse, stem);
    List<TypeUse> children = typeUse.typeModel().children();
    for (int i = 0; i < children.size(); i++) {
      name(children.get(i), stem + suffix(typeUse.typeModel(), i));
    }
  }

  private static String suffix(TypeModel typeModel, int index) {
    if (typeModel instanceof TypeModel.MapType) {
      return index == 0 ? "Key" : "Value";
    }
    if (typeModel instanceof TypeModel.TransformedType) {
      return index == 0 ? "Input" : "Result";
    }
    return typeModel instanceof TypeModel.SequenceType
        ? "Item"
        : typeModel instanceof TypeModel.ParseableType ? "Argument" : "Value";
  }

  static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns {@code TagsItem} as {@code TAGS_ITEM}. */
  static String constant(String stem) {
    return stem.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
  }
}
