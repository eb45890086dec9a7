package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Derivation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of reading one type.
 *
 * @param declaration null if nothing is generated for the type
 */
public record ReadResult(
    @Nullable Declaration declaration, List<Derivation> derivations, Report report) {
  /** Returns false if it names a type that a later round may bring. */
  public boolean isResolved() {
    return report.findings().stream().noneMatch(finding -> finding.problem() == Problem.UNRESOLVED);
  }
}
