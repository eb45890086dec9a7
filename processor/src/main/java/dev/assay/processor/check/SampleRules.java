package dev.assay.processor.check;

import dev.assay.Issue;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.report.Escapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that the parser would accept each default and example. */
final class SampleRules {
  private SampleRules() {}

  static void defaultsAndExamplesAreValid(Declaration declaration, Context context) {
    // Locations with errors are skipped, so these findings are held back until the end.
    Report draft = new Report(declaration.location());
    Samples samples = new Samples(context);
    if (declaration instanceof RecordModel record) {
      record.components().forEach(component -> checkDefault(component, samples, context, draft));
    }
    checkExamples(asTypeUse(declaration), declaration.traits(), samples, draft);
    for (TypeUses.Placed placed : TypeUses.read(declaration)) {
      if (!context.hasErrorAt(placed.location())) {
        checkExamples(
            placed.typeUse(), placed.typeUse().traits(), samples, draft.at(placed.location()));
        checkGenericDefaults(placed.typeUse(), samples, draft.at(placed.location()));
      }
    }
    for (Finding finding : draft.findings()) {
      context.at(finding.location()).add(finding.problem(), finding.arguments().toArray());
    }
  }

  private static void checkDefault(
      ComponentModel component, Samples samples, Context context, Report draft) {
    String text = component.defaultText();
    if (text == null || component.hasImpliedDefault() || context.hasErrorAt(component.location())) {
      return;
    }
    Samples.Outcome outcome = samples.defaultOf(component, text);
    Report report = draft.at(component.location());
    if (samples.isEndless(component)) {
      report.add(Problem.DEFAULT_ENDLESS, text, component.name(), component.key());
    } else {
      report(Problem.DEFAULT_INVALID, text, component.typeUse(), outcome, report);
    }
  }

  /** A default that reaches a type variable can be judged only where the variable is given. */
  private static void checkGenericDefaults(TypeUse use, Samples samples, Report report) {
    if (!(use.typeModel() instanceof TypeModel.ParseableType nested)
        || nested.arguments().isEmpty()
        || !(samples.modelOf(nested.name()) instanceof RecordModel generic)) {
      return;
    }
    Evaluator.Bindings bindings =
        new Evaluator.Bindings(TypeUses.arguments(generic, nested), Evaluator.Bindings.NONE);
    for (ComponentModel component : generic.components()) {
      String text = component.defaultText();
      if (text != null && samples.defaultOf(component, text).issue() == null) {
        Samples.Outcome outcome = samples.read(text, component.typeUse(), bindings);
        if (outcome.issue() != null) {
          report.add(
              Problem.DEFAULT_FOR_ARGUMENT,
              Phrases.typeName(use.type()),
              Escapes.shortened(text),
              component.name(),
              verdict(outcome.issue(), outcome.rule()));
        }
      }
    }
  }

  private static void checkExamples(
      TypeUse typeUse, Traits traits, Samples samples, Report report) {
    for (String text : traits.examples()) {
      report(Problem.EXAMPLE_INVALID, text, typeUse, samples.read(text, typeUse), report);
    }
  }

  private static void report(
      Problem problem, String text, TypeUse typeUse, Samples.Outcome outcome, Report report) {
    Issue issue = outcome.issue();
    if (issue != null) {
      report.add(
          problem,
          Escapes.shortened(text),
          verdict(issue, outcome.rule()),
          suggestion(issue),
          typeUse.isJson(text) ? ", in JSON" : "");
    }
  }

  /** Returns a sentence's predicate, such as "breaks @Min at age: must be at least 18, got 16". */
  private static String verdict(Issue issue, @Nullable String rule) {
    String path = Escapes.shortened(issue.path().toString());
    return (rule == null ? "does not parse" : "breaks @" + rule)
        + (path.isEmpty() ? "" : " at " + path)
        + ": "
        + issue.message().replaceFirst("[.?]$", "");
  }

  private static String suggestion(Issue issue) {
    return issue.params().get("actual") instanceof String word
            && issue.params().get("allowed") instanceof List<?> allowed
        ? Phrases.suggestion(word, allowed.stream().map(String::valueOf).toList())
        : "";
  }

  /** Returns the declaration as the type of a component. */
  private static TypeUse asTypeUse(Declaration declaration) {
    if (declaration instanceof EnumModel model) {
      return model.asTypeUse();
    }
    TypeModel typeModel =
        new TypeModel.ParseableType(
            declaration.names(), List.of(), !isWrittenAsJson(declaration), null);
    return TypeUse.plain(typeModel, declaration.type());
  }

  /** Returns whether a type's input is an object or an array, and not a single value. */
  private static boolean isWrittenAsJson(Declaration declaration) {
    if (declaration instanceof RecordModel record) {
      return record.shape() != Shape.VALUE
          || record.typeUses().stream().anyMatch(TypeUse::isWrittenAsJson);
    }
    return declaration instanceof UnionModel union
        && (union.isTagged() || union.typeUses().stream().anyMatch(TypeUse::isWrittenAsJson));
  }
}
