package dev.assay.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.ReadProblem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.check.Checker;
import dev.assay.processor.emit.DerivedEmitter;
import dev.assay.processor.emit.Emitter;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.read.Mirrors;
import dev.assay.processor.read.Reader;
import dev.assay.processor.read.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Generates a parser and a validator for each parseable type. It looks at all types, because a
 * constraint on one that nothing parses is an error, and so it may claim no annotation.
 */
@AutoService(Processor.class)
public final class AssayProcessor extends AbstractProcessor {
  private static final String FACADE_OPTION = "assay.facade";

  /** The top-level types whose source is being compiled. */
  private final Set<String> sources = new HashSet<>();

  /** Types to read again: those that name a type not yet generated, and those with errors. */
  private final Set<String> pending = new LinkedHashSet<>();

  /** A fault of a plain enum is found by each type that uses it. */
  private final Set<Finding> printed = new HashSet<>();

  @SuppressWarnings("NullAway.Init")
  private Output output;

  @SuppressWarnings("NullAway.Init")
  private Facades facades;

  /** For the compiler. */
  public AssayProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    output = new Output(environment);
    facades = new Facades(environment, output, facadeName());
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    // Gradle hands an aggregating processor records as class files, which hide their constraints.
    return isInitialized() && facadeName().equals(Facades.NONE)
        ? Set.of(FACADE_OPTION, "org.gradle.annotation.processing.isolating")
        : Set.of(FACADE_OPTION);
  }

  private String facadeName() {
    return Objects.requireNonNullElse(processingEnv.getOptions().get(FACADE_OPTION), "Parsers");
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> types = new ArrayList<>();
    for (String name : pending) {
      types.add(processingEnv.getElementUtils().getTypeElement(name));
    }
    types.removeIf(Objects::isNull);
    pending.clear();
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
      Mirrors.withNested(root).forEach(types::add);
    }
    Reader reader = new Reader(processingEnv, sources);
    for (TypeElement type : types) {
      process(type, reader, round.processingOver());
    }
    facades.write(reader, round.processingOver()).forEach(this::print);
    return false;
  }

  /** Errors wait for the last round, since the first one printed would end all rounds. */
  private void process(TypeElement type, Reader reader, boolean last) {
    Report report = new Report(type);
    boolean done = false;
    try {
      Reading reading = reader.read(type);
      report = reading.report();
      if (reading.declaration() != null && (last || reading.isResolved())) {
        done = generate(reading.declaration(), reading, reader, last);
      } else {
        done = !report.hasErrors();
      }
      if (reading.declaration() != null) {
        facades.note(type);
      }
    } catch (RuntimeException | StackOverflowError e) {
      report.at(type).add(ReadProblem.INTERNAL, e, Stream.of(e.getStackTrace()).limit(3).toList());
    }
    if (done || last) {
      report.findings().forEach(this::print);
    } else {
      pending.add(type.getQualifiedName().toString());
    }
  }

  private boolean generate(Declaration declaration, Reading reading, Reader reader, boolean last) {
    Report report = reading.report().at(declaration.element());
    // A derived record keeps to the rules because its origin does.
    if (!Mirrors.isGenerated(declaration.element())) {
      Checker.check(declaration, reader, report);
    }
    boolean free = output.claim(declaration, report);
    List<Derivation> derivations = output.claim(reading.derivations(), report);
    List<TypeSpec> types = new ArrayList<>();
    if (!report.hasErrors()) {
      types.addAll(Emitter.emit(declaration, reader));
      derivations.forEach(derivation -> types.add(DerivedEmitter.emit(derivation)));
    } else if (!last) {
      types.addAll(free ? Emitter.placeholders(declaration) : List.of());
      derivations.forEach(derivation -> types.add(DerivedEmitter.placeholder(derivation)));
    }
    types.forEach(type -> output.write(declaration.element(), type));
    return !report.hasErrors();
  }

  private void print(Finding finding) {
    if (finding.isSuppressed() || !printed.add(finding)) {
      return;
    }
    Diagnostic.Kind kind =
        finding.problem().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    processingEnv.getMessager().printMessage(kind, finding.message(), finding.element());
  }
}
