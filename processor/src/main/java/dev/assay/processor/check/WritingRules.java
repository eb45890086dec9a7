package dev.assay.processor.check;

import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Notation;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;

/** Checks that an encodable type holds only what can be written. */
final class WritingRules {
  private WritingRules() {}

  static void partsCanBeWritten(Declaration declaration, Context context) {
    if (!declaration.names().encodable()) {
      return;
    }
    if (declaration instanceof UnionModel union) {
      for (UnionModel.Member member : union.members()) {
        check(member.typeUse(), declaration, UnionRules.at(member, union, context));
      }
    }
    for (TypeUses.Placed placed : TypeUses.read(declaration)) {
      if (!context.hasErrorAt(placed.location())) {
        check(placed.typeUse(), declaration, context.at(placed.location()));
      }
    }
  }

  private static void check(TypeUse use, Declaration declaration, Report report) {
    String owner = declaration.name().simpleName();
    Notation notation = use.checks().notation();
    if (use.typeModel() instanceof TypeModel.ParseableType nested && !nested.names().encodable()) {
      report.add(Problem.NOT_ENCODABLE, nested.name().simpleName(), owner);
    } else if (use.holdsIssues()) {
      report.add(Problem.RESULT_NOT_ENCODABLE, Phrases.typeName(use.type()), owner);
    } else if (use.typeModel() instanceof TypeModel.TransformedType transformed) {
      String transformer = transformed.transformer().type().simpleName();
      if (!transformed.reversible()) {
        report.add(
            Problem.ONE_WAY_TRANSFORMER,
            transformer,
            owner,
            Phrases.typeName(transformed.input().type().box()),
            Phrases.typeName(use.type().box()));
      } else if (transformed.transformer().needsContext()) {
        report.add(Problem.CODEC_WITH_CONTEXT, transformer, owner);
      }
    } else if (notation != null && notation.unprintablePattern() != null) {
      report.add(
          Problem.UNPRINTABLE, notation.unprintablePattern(), Phrases.typeName(use.type()), owner);
    }
  }
}
