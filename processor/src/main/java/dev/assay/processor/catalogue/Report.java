package dev.assay.processor.catalogue;

import dev.assay.processor.model.Location;
import dev.assay.report.Escapes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Collects findings. Each report adds them at one location, to a list that {@link #at} shares. */
public final class Report {
  private final Set<Finding> findings;
  private final Location location;

  /** Begins an empty list. */
  public Report(Location location) {
    this(new LinkedHashSet<>(), location);
  }

  private Report(Set<Finding> findings, Location location) {
    this.findings = findings;
    this.location = location;
  }

  /** Returns a report to the same list, at another location. */
  public Report at(Location other) {
    return new Report(findings, other);
  }

  public void add(Problem problem, Object... arguments) {
    List<String> texts = Stream.of(arguments).map(String::valueOf).map(Escapes::printable).toList();
    findings.add(new Finding(location, problem, texts));
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(finding -> !finding.problem().isWarning());
  }

  /** Returns whether this location has an error already, of which another may be a consequence. */
  public boolean hasErrorHere() {
    return findings.stream()
        .anyMatch(finding -> finding.location().equals(location) && !finding.problem().isWarning());
  }
}
