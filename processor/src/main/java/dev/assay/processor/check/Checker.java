package dev.assay.processor.check;

import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Scope;

/** Runs every rule on a declaration. */
public final class Checker {
  private Checker() {}

  /**
   * Reports what is wrong with a declaration. The reader may have reported errors in it already;
   * the slots at fault are then {@code Opaque} or lack the constraint at fault.
   */
  public static void check(Declaration declaration, Scope scope, Report report) {}
}
