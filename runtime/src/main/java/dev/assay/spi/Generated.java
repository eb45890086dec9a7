package dev.assay.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a generated class. Coverage tools and linters know an annotation of this name. */
@Target(ElementType.TYPE)
public @interface Generated {
  /**
   * The keys that a record's parser reads, flattened ones and aliases included. Later compilations
   * find overlaps with them.
   */
  String[] keys() default {};

  /** Whether the record also takes all other keys. */
  boolean rest() default false;

  /** The qualified name of the record that this one is derived from. */
  String derivedFrom() default "";
}
