package dev.assay.processor.lower;

import dev.assay.processor.model.Checks;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Gives the first steps of a pipeline, which depend on the kind of type, in a list that may grow.
 */
record TypeSteps(Checks checks) implements TypeModel.Visitor<List<Step>> {
  @Override
  public List<Step> scalar(TypeModel.ScalarType type) {
    return normaliseAndCheck();
  }

  @Override
  public List<Step> enumeration(TypeModel.EnumType type) {
    return normaliseAndCheck();
  }

  @Override
  public List<Step> sequence(TypeModel.SequenceType type) {
    // A set drops repeats, so @Unique is checked before the list becomes a set, and the size after.
    // An array cannot hold the placeholders of invalid items, so all its rules run on the list.
    boolean set = type.container() == TypeModel.Container.SET;
    Predicate<Checks.Check> onList = rule -> !set || rule.needs() == Checks.Needs.REPEATS;
    List<Step> steps = new ArrayList<>();
    addCheck(set ? "Unique" : "Rules", checks.rules().stream().filter(onList).toList(), steps);
    if (type.container() != TypeModel.Container.LIST) {
      steps.add(new Step.Collect(type));
    }
    addCheck("Rules", checks.rules().stream().filter(onList.negate()).toList(), steps);
    return withSort(steps, type.order(), false, type.item());
  }

  @Override
  public List<Step> map(TypeModel.MapType type) {
    return withSort(normaliseAndCheck(), type.order(), true, type.key());
  }

  /** The checks of a wrapper, and of JSON text, have moved to the content. */
  @Override
  public List<Step> optional(TypeModel.OptionalType type) {
    return new ArrayList<>();
  }

  @Override
  public List<Step> patch(TypeModel.PatchType type) {
    return new ArrayList<>();
  }

  @Override
  public List<Step> jsonText(TypeModel.JsonTextType type) {
    return new ArrayList<>();
  }

  @Override
  public List<Step> result(TypeModel.ResultType type) {
    return new ArrayList<>();
  }

  @Override
  public List<Step> parseable(TypeModel.ParseableType type) {
    return normaliseAndCheck();
  }

  @Override
  public List<Step> variable(TypeModel.VariableType type) {
    return normaliseAndCheck();
  }

  @Override
  public List<Step> transformed(TypeModel.TransformedType type) {
    List<Step> steps = normalisers(type.target().checks());
    steps.add(new Step.Validate(type.target()));
    return steps;
  }

  @Override
  public List<Step> opaque(TypeModel.OpaqueType type) {
    return normaliseAndCheck();
  }

  private List<Step> normaliseAndCheck() {
    List<Step> steps = normalisers(checks);
    addCheck("Rules", checks.rules(), steps);
    return steps;
  }

  private static List<Step> normalisers(Checks checks) {
    List<Step> steps = new ArrayList<>();
    checks.normalisers().forEach(each -> steps.add(new Step.Normalise(each.call())));
    return steps;
  }

  private static void addCheck(String role, List<Checks.Check> rules, List<Step> steps) {
    if (!rules.isEmpty()) {
      steps.add(new Step.Check(role, rules));
    }
  }

  private static List<Step> withSort(
      List<Step> steps, TypeModel.Order order, boolean map, TypeUse sorted) {
    steps.addAll(
        switch (order) {
          case AS_GIVEN -> List.<Step>of();
          case NATURAL -> List.of(new Step.Sort(map, null));
          case ORDINAL -> List.of(new Step.Sort(map, sorted.type()));
        });
    return steps;
  }
}
