package dev.assay.processor.check;

import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.UnionModel;
import java.util.List;
import java.util.function.BiConsumer;

/** Runs every rule on a declaration. */
public final class Checker {
  /** The rules that a declaration must pass before any input can be read by it. */
  private static final List<BiConsumer<Declaration, Context>> STRUCTURE =
      List.of(
          on(RecordModel.class, ShapeRules::valueHasOneComponent),
          on(RecordModel.class, ShapeRules::keylessShapesHaveNoKeys),
          on(RecordModel.class, ShapeRules::keylessComponentsHaveNoKeys),
          on(RecordModel.class, FlattenRules::flatteningEnds),
          on(RecordModel.class, FlattenRules::keysDoNotOverlap),
          on(RecordModel.class, FlattenRules::restIsAlone),
          on(RecordModel.class, RecursionRules::readingAdvances),
          on(RecordModel.class, NameRules::componentsDiffer),
          on(UnionModel.class, NameRules::tagsDiffer),
          on(UnionModel.class, UnionRules::membersHoldTheTag),
          on(RecordModel.class, PresenceRules::requiredHasEffect),
          on(RecordModel.class, PresenceRules::patchesHaveNoDefault),
          on(RecordModel.class, PresenceRules::exactlyOneHasAChoice),
          ShapeRules::mapKeysAreText);

  /** The first of these pass over an element that has an error, as theirs might follow from it. */
  private static final List<BiConsumer<Declaration, Context>> MEANING =
      List.of(
          on(RecordModel.class, RecursionRules::someInputIsFinite),
          SampleRules::defaultsAndExamplesAreValid,
          on(UnionModel.class, UnionRules::membersAreReachable),
          NameRules::constantsDiffer,
          PresenceRules::nullIfCanWork,
          TextRules::placeholdersAreKnown,
          TextRules::codesAreGiven,
          on(RecordModel.class, TextRules::checkWordingIsUsed),
          TextRules::metaKeysAreFree);

  private Checker() {}

  /**
   * Reports what is wrong with a declaration. The reader may have reported errors in it already;
   * the slots at fault are then {@code Opaque} or lack the constraint at fault.
   */
  public static void check(Declaration declaration, Scope scope, Report report) {
    Context context = new Context(scope, report);
    STRUCTURE.forEach(rule -> rule.accept(declaration, context));
    MEANING.forEach(rule -> rule.accept(declaration, context));
  }

  /** Returns whether input can be read by a declaration, and reports nothing. */
  static boolean isSound(Declaration declaration, Scope scope) {
    Context trial = new Context(scope, new Report(declaration.element()));
    STRUCTURE.forEach(rule -> rule.accept(declaration, trial));
    return !trial.report().hasErrors();
  }

  private static <D extends Declaration> BiConsumer<Declaration, Context> on(
      Class<D> kind, BiConsumer<D, Context> rule) {
    return (declaration, context) -> {
      if (kind.isInstance(declaration)) {
        rule.accept(kind.cast(declaration), context);
      }
    };
  }
}
