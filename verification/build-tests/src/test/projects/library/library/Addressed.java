package library;

import dev.assay.Transformer;
import dev.assay.annotations.Email;

/** Leaves the transformation to its subclasses, but not the rules of the input. */
public abstract class Addressed<T> implements Transformer<@Email String, T> {
  protected Addressed() {}
}
