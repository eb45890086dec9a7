package dev.assay.processor.catalogue;

import dev.assay.report.Escapes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** Adds findings to a list, at one element. */
public final class Report {
  private final Set<Finding> findings;
  private final Element element;

  /** Begins an empty list. */
  public Report(Element element) {
    this(new LinkedHashSet<>(), element);
  }

  private Report(Set<Finding> findings, Element element) {
    this.findings = findings;
    this.element = element;
  }

  /** Returns a report to the same list, at another element. */
  public Report at(Element other) {
    return new Report(findings, other);
  }

  public void add(Problem problem, Object... arguments) {
    List<String> texts = Stream.of(arguments).map(String::valueOf).map(Escapes::printable).toList();
    findings.add(new Finding(element, problem, texts));
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(finding -> !finding.problem().isWarning());
  }

  /**
   * Returns whether an error stands at this element, so that a second might only follow from it.
   */
  public boolean hasErrorHere() {
    return findings.stream()
        .anyMatch(finding -> finding.element().equals(element) && !finding.problem().isWarning());
  }
}
