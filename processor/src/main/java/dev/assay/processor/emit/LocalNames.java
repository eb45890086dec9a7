package dev.assay.processor.emit;

import com.palantir.javapoet.NameAllocator;
import java.util.stream.Stream;

/** Names the variables of one method, so that none hides another or a class that is in use. */
final class LocalNames {
  private final NameAllocator names = new NameAllocator();

  /** {@code reserved} are the variables that the method has under fixed names. */
  LocalNames(UsedNames used, String... reserved) {
    Stream.of(reserved).forEach(this::add);
    used.simpleNames().forEach(this::add);
  }

  /** Returns a name that is free, and as near to the wanted one as may be. */
  String add(String wanted) {
    // Without a tag, JavaPoet makes a random UUID for each name, and so starts SecureRandom.
    return names.newName(wanted, new Object());
  }
}
