package dev.assay.processor.emit;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.WireModel;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The word that names each slot's methods, such as {@code TagsItem} in {@code readTagsItem}. */
final class Stems {
  private final IdentityHashMap<Slot, String> stems = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Slot root;

  Stems(Declaration declaration) {
    root =
        declaration instanceof WireModel wire
            ? wire.wire()
            : Slot.plain(
                declaration instanceof EnumModel model
                    ? new Form.Enumerated(model)
                    : new Form.Opaque(),
                declaration.type());
    // The skeleton's own methods begin with these.
    taken.addAll(List.of("Resolve", "Null", "Object", "Unscoped"));
    name(root, "Value");
    if (declaration instanceof RecordModel record) {
      taken.remove("Value");
      record
          .components()
          .forEach(component -> name(component.slot(), capitalised(component.name())));
    }
  }

  /** The slot of an enum or of a transformer's input. */
  Slot root() {
    return root;
  }

  String of(Slot slot) {
    if (!stems.containsKey(slot)) {
      name(slot, "Part");
    }
    return Objects.requireNonNull(stems.get(slot));
  }

  private void name(Slot slot, String wanted) {
    String stem = wanted;
    for (int n = 2; !taken.add(stem); n++) {
      stem = wanted + n;
    }
    stems.put(slot, stem);
    List<Slot> children = slot.form().children();
    for (int i = 0; i < children.size(); i++) {
      name(children.get(i), stem + suffix(slot.form(), i));
    }
  }

  private static String suffix(Form form, int index) {
    if (form instanceof Form.Mapping) {
      return index == 0 ? "Key" : "Value";
    }
    if (form instanceof Form.Transformed) {
      return index == 0 ? "Input" : "Result";
    }
    return form instanceof Form.Sequence
        ? "Item"
        : form instanceof Form.Nested ? "Argument" : "Value";
  }

  static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns {@code TagsItem} as {@code TAGS_ITEM}. */
  static String constant(String stem) {
    return stem.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
  }
}
