package dev.assay.processor.check;

import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.Optional;
import javax.lang.model.element.Element;

/** What a rule may look up, and where it reports. */
record Context(Scope scope, Report report) {
  Report at(Element element) {
    return report.at(element);
  }

  Report at(ComponentModel component) {
    return report.at(component.element());
  }

  /** Returns whether an error stands at an element of any type, so that another might follow. */
  boolean hasErrorAt(Element element) {
    return at(element).hasErrorHere() || scope.hasErrorAt(element);
  }

  /** Returns the model of the record that a slot holds, if its source is being compiled. */
  Optional<RecordModel> recordIn(TypeUse typeUse) {
    return typeUse.typeModel() instanceof TypeModel.ParseableType nested
        ? scope
            .declaration(nested.element())
            .filter(RecordModel.class::isInstance)
            .map(RecordModel.class::cast)
        : Optional.empty();
  }
}
