package dev.assay.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes the longer copies of immutable lists by which paths and layers grow. */
final class Lists {
  private Lists() {}

  static <E> List<E> plus(List<? extends E> list, E last) {
    List<E> longer = new ArrayList<>(list);
    longer.add(last);
    return Collections.unmodifiableList(longer);
  }
}
