package dev.assay.processor.check;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Named;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.UnionModel;
import java.util.List;
import java.util.function.Function;

/** Checks the tags of unions, the names of enums, and their fallbacks. */
final class TagRules {
  private TagRules() {}

  static void tagsFit(UnionModel union, Context context) {
    Tagging tagging = union.tagging();
    if (!union.isTagged()) {
      return;
    }
    UnionModel.Member first = union.fallback().orElse(null);
    for (UnionModel.Member member : union.members()) {
      Report report = UnionRules.at(member, union, context);
      if (!member.fallback()) {
        checkNames(member, member.name().simpleName(), tagging.type(), report);
      } else if (first != null && !member.equals(first)) {
        report.add(
            Problem.FALLBACK_REPEATED, first.name().simpleName(), member.name().simpleName());
      } else {
        context
            .recordIn(member.typeUse())
            .ifPresent(record -> checkFallback(record, union, report));
      }
    }
    String defaultTag = tagging.defaultTag();
    if (defaultTag != null && !union.members().isEmpty() && union.defaultIndex() < 0) {
      List<String> tags = union.knownMembers().stream().map(UnionModel.Member::key).toList();
      context.at(union.location()).add(Problem.DEFAULT_TAG, defaultTag, String.join("', '", tags));
    }
  }

  /**
   * In a wrapped union the only key is the unknown tag, so the fallback can have no named
   * components.
   */
  private static void checkFallback(RecordModel record, UnionModel union, Report report) {
    boolean wrapped = union.tagging().style() == Tagging.Style.WRAPPED;
    boolean fits =
        switch (record.shape()) {
          case OBJECT ->
              !wrapped
                  || record.readComponents().size()
                      == record.withRole(ComponentModel.Role.REST).size();
          case VALUE -> wrapped;
          case TUPLE -> false;
        };
    for (ComponentModel component : record.withRole(ComponentModel.Role.KEYED)) {
      if (!wrapped
          && component.key().equals(union.tagging().key())
          && !holdsTag(component, union)) {
        report.add(
            Problem.FALLBACK_SHAPE,
            record.name().simpleName(),
            "a String for the component '" + component.name() + "'");
      }
    }
    if (!fits) {
      report.add(
          Problem.FALLBACK_SHAPE,
          record.name().simpleName(),
          wrapped
              ? "no components, only a @Rest map, or Shape.VALUE with a RawJson"
              : "Shape.OBJECT");
    }
  }

  /** An unknown tag may be any text, which no number or boolean can hold. */
  private static boolean holdsTag(ComponentModel component, UnionModel union) {
    return union.tagging().type() == TagType.NUMBER
        || union.tagging().type() == TagType.BOOLEAN
        || !(component.typeUse().core().typeModel() instanceof TypeModel.ScalarType scalar
            && (scalar.type() == Boolean.class || Number.class.isAssignableFrom(scalar.type())));
  }

  /** {@code place} gives where to report the error of a constant. */
  static void constantsFit(EnumModel model, Function<EnumModel.Constant, Report> place) {
    EnumModel.Constant first = model.fallback().orElse(null);
    for (EnumModel.Constant constant : model.constants()) {
      checkNames(constant, constant.name(), model.tagType(), place.apply(constant));
      if (constant.fallback() && first != null && !constant.equals(first)) {
        place.apply(constant).add(Problem.FALLBACK_REPEATED, first.name(), constant.name());
      }
    }
  }

  private static void checkNames(Named named, String owner, TagType type, Report report) {
    named.spellings().stream()
        .filter(name -> !type.allows(name))
        .findFirst()
        .ifPresent(
            name ->
                report.add(
                    Problem.TAG_VALUE,
                    owner,
                    name,
                    type == TagType.NUMBER
                        ? "a whole number, as in @Name(\"1\")"
                        : "\"true\" or \"false\""));
  }
}
