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

  /** Returns whether a location, in this type or another, has an error already. */
  boolean hasErrorAt(Location location) {
    return at(location).hasErrorHere() || scope.hasErrorAt(location);
  }

  /** Returns the model of a type if it is a record whose source is being compiled. */
  Optional<RecordModel> recordIn(TypeUse typeUse) {
    return typeUse.typeModel() instanceof TypeModel.ParseableType nested
        ? scope
            .declaration(nested.name())
            .filter(RecordModel.class::isInstance)
            .map(RecordModel.class::cast)
        : Optional.empty();
  }
}
