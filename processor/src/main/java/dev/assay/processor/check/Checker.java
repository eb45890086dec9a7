package dev.assay.processor.check;

import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.UnionModel;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Runs every rule on a declaration. */
public final class Checker {
  /** These run first, because later errors would only be consequences of theirs. */
  private static final List<BiConsumer<Declaration, Context>> STRUCTURE =
      List.of(
          on(RecordModel.class, ShapeRules::valueHasOneComponent),
          on(RecordModel.class, ShapeRules::keylessShapesHaveNoKeys),
          on(RecordModel.class, FlattenRules::flatteningEnds),
          on(RecordModel.class, FlattenRules::keysDoNotOverlap),
          on(RecordModel.class, FlattenRules::restIsAlone),
          on(RecordModel.class, RecursionRules::readingAdvances),
          on(UnionModel.class, UnionRules::membersFitInAMethod),
          on(UnionModel.class, UnionRules::membersHoldTheTag),
          on(UnionModel.class, TagRules::tagsFit),
          on(RecordModel.class, PresenceRules::requiredHasEffect),
          on(RecordModel.class, PresenceRules::patchesHaveNoDefault),
          on(RecordModel.class, PresenceRules::exactlyOneHasAChoice),
          MapKeyRules::keysAreText);

  /** These skip a location that has an error already. */
  private static final List<BiConsumer<Declaration, Context>> INPUT =
      List.of(
          on(RecordModel.class, RecursionRules::someInputIsFinite),
          PresenceRules::nullIfCanWork,
          SampleRules::defaultsAndExamplesAreValid,
          on(UnionModel.class, UnionRules::membersAreReachable),
          WritingRules::partsCanBeWritten);

  private static final List<BiConsumer<Declaration, Context>> NAMES =
      List.of(
          on(RecordModel.class, NameRules::componentsDiffer),
          on(UnionModel.class, NameRules::tagsDiffer));

  private static final List<BiConsumer<Declaration, Context>> TEXTS =
      List.of(
          NameRules::constantsDiffer,
          TextRules::placeholdersAreKnown,
          TextRules::codesAreGiven,
          TextRules::metaKeysAreFree);

  private Checker() {}

  /**
   * Reports what is wrong with a declaration. Where the reader has reported an error already, the
   * type is opaque or lacks the faulty constraint.
   */
  public static void check(Declaration declaration, Scope scope, Report report) {
    Context context = new Context(scope, report);
    Stream.of(STRUCTURE, INPUT, NAMES, TEXTS)
        .flatMap(List::stream)
        .forEach(rule -> rule.accept(declaration, context));
  }

  /** Returns whether a declaration's structure and names are valid, without reporting anything. */
  static boolean isSound(Declaration declaration, Scope scope) {
    Context trial = new Context(scope, new Report(declaration.location()));
    Stream.of(STRUCTURE, NAMES)
        .flatMap(List::stream)
        .forEach(rule -> rule.accept(declaration, trial));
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
