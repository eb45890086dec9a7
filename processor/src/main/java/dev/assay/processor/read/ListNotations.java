package dev.assay.processor.read;

import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Split;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.InputKind;
import dev.assay.processor.model.TypeModel;
import javax.lang.model.type.TypeMirror;

/**
 * Reads {@code @OneOrMany} and {@code @Split}, which let the input give a list as a single value or
 * as delimited text.
 */
final class ListNotations {
  private ListNotations() {}

  /** Returns a type with what these annotations say of it, or reports that they do not fit. */
  static TypeModel apply(
      TypeModel model, TypeMirror type, AnnotationSet annotations, Report report) {
    AnnotationValues oneOrMany = annotations.one(OneOrMany.class, report).orElse(null);
    AnnotationValues split = annotations.one(Split.class, report).orElse(null);
    AnnotationValues given = split != null ? split : oneOrMany;
    if (given == null || report.hasErrorHere()) {
      return model;
    }
    if (!(model instanceof TypeModel.SequenceType sequence)) {
      report.add(
          Problem.WRONG_TYPE, given.label(), "collections and arrays", Mirrors.shortName(type));
      return model;
    }
    if (split != null && oneOrMany != null) {
      report.add(Problem.CONFLICT, split.label(), oneOrMany.label());
    } else if (split != null && split.text("value").isEmpty()) {
      report.add(
          Problem.BAD_ARGUMENT, split.label(), "value", "\"\"", "the text between two items");
    } else if (split != null && sequence.item().inputKind() == InputKind.STRUCTURE) {
      report.add(Problem.SPLIT_ITEMS, Phrases.typeName(sequence.item().type()));
    }
    return new TypeModel.SequenceType(
        sequence.container(),
        sequence.order(),
        sequence.item(),
        oneOrMany != null,
        split == null ? null : split.text("value"));
  }
}
