package dev.assay.processor.check;

import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Location;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.Optional;

/** What a rule may look up, and where it reports. */
record Context(Scope scope, Report report) {
  Report at(Location location) {
    return report.at(location);
  }

  Report at(ComponentModel component) {
    return report.at(component.location());
  }

  /** Returns whether an error stands at a location of any type, so that another might follow. */
  boolean hasErrorAt(Location location) {
    return at(location).hasErrorHere() || scope.hasErrorAt(location);
  }

  /** Returns the model of the record that a slot holds, if its source is being compiled. */
  Optional<RecordModel> recordIn(TypeUse typeUse) {
    return typeUse.typeModel() instanceof TypeModel.ParseableType nested
        ? scope
            .declaration(nested.name())
            .filter(RecordModel.class::isInstance)
            .map(RecordModel.class::cast)
        : Optional.empty();
  }
}
