package dev.assay.processor.catalogue;

import dev.assay.processor.model.Location;
import dev.assay.report.Escapes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Adds findings to a list, at one location. */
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

  /**
   * Returns whether an error stands at this location, so that a second might only follow from it.
   */
  public boolean hasErrorHere() {
    return findings.stream()
        .anyMatch(finding -> finding.location().equals(location) && !finding.problem().isWarning());
  }
}
