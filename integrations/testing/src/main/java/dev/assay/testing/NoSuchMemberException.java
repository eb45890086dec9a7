package dev.assay.testing;

import java.util.Collection;

/** No member of a union has all the values that were given. */
final class NoSuchMemberException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  NoSuchMemberException(String union, Collection<?> keys) {
    super("No member of " + union + " fits what is given for " + keys);
  }
}
