package dev.assay.processor.model;

import java.util.List;
import java.util.stream.Stream;

/** Something that has a name in the input: a component, an enum's constant or a union's member. */
public interface Named {
  /** Its name in the input. */
  String key();

  List<String> aliases();

  /** Its key, and then its aliases. */
  default List<String> spellings() {
    return Stream.concat(Stream.of(key()), aliases().stream()).toList();
  }
}
