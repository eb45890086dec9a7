package dev.assay.processor.schema;

import dev.assay.processor.model.Form;
import dev.assay.processor.model.Slot;
import java.util.ArrayList;
import java.util.List;

/** The slots that read one and the same JSON value: wrappers, and at last what they wrap. */
final class Layers {
  private Layers() {}

  /** Returns them from the outside in. */
  static List<Slot> of(Slot slot) {
    List<Slot> layers = new ArrayList<>(List.of(slot));
    Form form = slot.form();
    if (form instanceof Form.Maybe
        || form instanceof Form.Patched
        || form instanceof Form.Transformed) {
      layers.addAll(of(form.children().get(0)));
    }
    return layers;
  }

  static Slot innermost(Slot slot) {
    List<Slot> layers = of(slot);
    return layers.get(layers.size() - 1);
  }

  static List<String> nullSpellings(Slot slot) {
    return of(slot).stream().flatMap(layer -> layer.traits().nullIf().stream()).distinct().toList();
  }
}
