package dev.assay.processor.check;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Placeholders;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the user's messages, issue codes and {@code @Meta} keys. */
final class TextRules {
  /** Keywords that Assay writes, or that would change what a schema accepts. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          type enum const default examples description discriminator properties required
          additionalProperties unevaluatedProperties patternProperties propertyNames minProperties
          maxProperties dependentRequired dependentSchemas items prefixItems unevaluatedItems
          minItems maxItems uniqueItems contains minContains maxContains minLength maxLength pattern
          minimum maximum exclusiveMinimum exclusiveMaximum multipleOf allOf anyOf oneOf not if then
          else\
          """
              .split("\\s", -1));

  /** Keywords that {@code @Meta} may set on a String, unless a constraint sets them. */
  private static final Set<String> OF_TEXT = Set.of("format", "contentEncoding");

  private TextRules() {}

  static void placeholdersAreKnown(Declaration declaration, Context context) {
    Report own = context.at(declaration.location());
    checkMessages(declaration.traits(), declaration.refinements(), own);
    for (TypeUses.Placed placed : TypeUses.all(declaration)) {
      TypeUse typeUse = placed.typeUse();
      checkMessages(typeUse.traits(), typeUse.refinements(), context.at(placed.location()));
    }
    if (declaration instanceof RecordModel record) {
      for (CheckModel check : record.checks()) {
        Placeholders.check("@Check", check.message(), Set.of(), context.at(check.location()));
      }
      for (RecordModel.ExactlyOneRule rule : record.exactlyOneRules()) {
        Placeholders.check("@ExactlyOne", rule.message(), Set.of("fields"), own);
      }
    }
  }

  private static void checkMessages(Traits traits, List<Refinement> refinements, Report report) {
    if (traits.issueMessage() != null) {
      Placeholders.check("@IssueMessage", traits.issueMessage(), Placeholders.ALL, report);
    }
    for (Refinement refinement : refinements) {
      Set<String> params = new HashSet<>(refinement.rule().params().keySet());
      params.add("actual");
      Placeholders.check("@Refine", refinement.message(), params, report);
    }
  }

  static void codesAreGiven(Declaration declaration, Context context) {
    checkCodes(declaration.refinements(), context.at(declaration.location()));
    for (TypeUses.Placed placed : TypeUses.all(declaration)) {
      checkCodes(placed.typeUse().refinements(), context.at(placed.location()));
    }
    if (declaration instanceof RecordModel record) {
      for (CheckModel check : record.checks()) {
        if (check.code().isBlank() && !check.returnsIssues()) {
          context.at(check.location()).add(Problem.CODE_EMPTY, "@Check");
        }
      }
    }
  }

  private static void checkCodes(List<Refinement> refinements, Report report) {
    if (refinements.stream().anyMatch(refinement -> refinement.code().isBlank())) {
      report.add(Problem.CODE_EMPTY, "@Refine");
    }
  }

  static void metaKeysAreFree(Declaration declaration, Context context) {
    for (String key : declaration.traits().meta().keySet()) {
      checkMetaKey(key, false, context.at(declaration.location()));
    }
    for (TypeUses.Placed placed : TypeUses.all(declaration)) {
      TypeUse core = placed.typeUse().core();
      for (String key : placed.typeUse().traits().meta().keySet()) {
        boolean impliedByType =
            OF_TEXT.contains(key)
                && core.typeModel() instanceof TypeModel.ScalarType scalar
                && scalar.type() != String.class;
        boolean written = impliedByType || TypeUses.hasKeyword(core, key);
        checkMetaKey(key, written, context.at(placed.location()));
      }
    }
  }

  private static void checkMetaKey(String key, boolean written, Report report) {
    if (key.isBlank()) {
      report.add(Problem.META_EMPTY);
    } else if (written
        || RESERVED.contains(key)
        || (key.startsWith("$") && !key.equals("$comment"))) {
      report.add(Problem.META_RESERVED, key, key.replace("$", ""));
    }
  }
}
