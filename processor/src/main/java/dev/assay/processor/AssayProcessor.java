package dev.assay.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.check.Checker;
import dev.assay.processor.emit.DerivedEmitter;
import dev.assay.processor.emit.Emitter;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.read.ElementLocation;
import dev.assay.processor.read.Mirrors;
import dev.assay.processor.read.ModelReader;
import dev.assay.processor.read.ReadResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates a parser and a validator for each parseable type. It looks at all types, because a
 * constraint on a type that nothing parses is an error. It therefore claims no annotation, which
 * would hide all of them from other processors.
 */
@AutoService(Processor.class)
public final class AssayProcessor extends AbstractProcessor {
  private static final String FACADE_OPTION = "assay.facade";

  /** The top-level types whose source is being compiled. */
  private final Set<String> sources = new HashSet<>();

  /** Types to read again: those that name a type not yet generated, and those with errors. */
  private final List<TypeElement> pending = new ArrayList<>();

  @SuppressWarnings("NullAway.Init")
  private Messages messages;

  @SuppressWarnings("NullAway.Init")
  private Output output;

  @SuppressWarnings("NullAway.Init")
  private Facades facades;

  @SuppressWarnings("NullAway.Init")
  private StaleDefaults staleDefaults;

  /** For the compiler. */
  public AssayProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    output = new Output(environment, sources);
    messages = new Messages(environment.getMessager(), isEclipse());
    staleDefaults = new StaleDefaults(new EarlierOutput(environment.getFiler()));
    facades = new Facades(output, facadeName());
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
    return Set.of(FACADE_OPTION);
  }

  private boolean isEclipse() {
    return Mirrors.isEclipse(processingEnv.getElementUtils());
  }

  private String facadeName() {
    return Objects.requireNonNullElse(processingEnv.getOptions().get(FACADE_OPTION), "Parsers");
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Optional<String> oldRuntime = RuntimeVersion.ifOutdated(processingEnv.getElementUtils());
    if (oldRuntime.isPresent()) {
      RuntimeVersion.error(oldRuntime.get(), annotations, round).ifPresent(messages::print);
      return false;
    }
    ModelReader reader = new ModelReader(processingEnv, sources);
    List<TypeElement> types = new ArrayList<>(pending.stream().map(reader::current).toList());
    pending.clear();
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      if (reader.hasSource(root)) {
        sources.add(root.getQualifiedName().toString());
        Mirrors.withNested(root).forEach(types::add);
      } else {
        Mirrors.withNested(root).forEach(type -> listCompiled(type, reader));
      }
    }
    types.stream().flatMap(reader::derivedNames).forEach(output::expect);
    for (TypeElement type : types) {
      process(type, reader, round.processingOver());
    }
    // Added after the loop, so that every type of a round sees the same set of sources.
    pending.stream().filter(Mirrors::isGenerated).forEach(type -> sources.add(type.toString()));
    facades.write(reader, round.processingOver()).forEach(messages::print);
    staleDefaults.add(round);
    if (round.processingOver()) {
      staleDefaults.find(reader).forEach(messages::print);
    }
    return false;
  }

  /**
   * Gradle names unchanged classes for the sake of aggregating processors. They keep their parsers,
   * which could not be made again: a class file does not show every constraint.
   */
  private void listCompiled(TypeElement type, ModelReader reader) {
    if (reader.isParseable(type)) {
      facades.add(type);
      if (!reader.hasParser(type)) {
        messages.print(
            new Finding(
                new ElementLocation(type),
                Problem.NOT_GENERATED,
                List.of(type.getSimpleName().toString())));
      }
    }
  }

  /** Errors wait for the last round, since the first one printed would end all rounds. */
  private void process(TypeElement type, ModelReader reader, boolean last) {
    Report report = new Report(new ElementLocation(type));
    boolean done = false;
    try {
      ReadResult result = reader.read(type);
      report = result.report();
      if (result.declaration() != null && (last || result.isResolved())) {
        done = generate(result.declaration(), result, reader, last);
      } else {
        done = !report.hasErrors();
      }
      if (result.declaration() != null) {
        facades.add(type);
      }
    } catch (RuntimeException | StackOverflowError e) {
      report
          .at(new ElementLocation(type))
          .add(Problem.INTERNAL, e, Stream.of(e.getStackTrace()).limit(3).toList());
    }
    if (done || last) {
      report.findings().forEach(messages::print);
    } else {
      pending.add(type);
    }
  }

  private boolean generate(
      Declaration declaration, ReadResult result, ModelReader reader, boolean last) {
    Report report = result.report().at(declaration.location());
    TypeElement origin = ElementLocation.typeOf(declaration);
    // A derived record needs no checks: its origin has passed them.
    if (!Mirrors.isGenerated(origin)) {
      Checker.check(declaration, reader, report);
    }
    boolean free = output.claim(declaration, report);
    List<Derivation> derivations = output.claim(result.derivations(), report);

    List<TypeSpec> classes = report.hasErrors() ? List.of() : Emitter.emit(declaration, reader);
    List<TypeSpec> records =
        report.hasErrors() ? List.of() : derivations.stream().map(DerivedEmitter::emit).toList();
    Stream.concat(classes.stream(), records.stream())
        .flatMap(type -> output.hiddenPackage(origin, type).stream())
        .findFirst()
        .ifPresent(root -> report.add(Problem.PACKAGE_HIDDEN, root));

    if (!report.hasErrors()) {
      classes.forEach(type -> write(origin, type, report));
      NativeImageMetadata.write(processingEnv.getFiler(), origin, declaration.names());
      records.forEach(record -> writeDerived(origin, record, report));
    } else if (!last || isEclipse()) {
      // Placeholders keep callers of the missing classes from adding errors of their own. javac
      // stops after the last round, but Eclipse's compiler goes on to compile the callers.
      if (free) {
        Emitter.placeholders(declaration).forEach(type -> output.write(origin, type));
      }
      derivations.forEach(derived -> output.write(origin, DerivedEmitter.placeholder(derived)));
    }
    return !report.hasErrors();
  }

  /**
   * javac 17 crashes when a record is generated after its class file from an earlier build has been
   * loaded, if the two share the name of a component. The filer loads it when the source is
   * written, so the old class is reused if the source is unchanged.
   */
  private void writeDerived(TypeElement origin, TypeSpec record, Report report) {
    TypeElement kept = isEclipse() ? null : output.unchanged(origin, record);
    if (kept == null) {
      write(origin, record, report);
      facades.postpone(origin);
    } else if (!sources.contains(kept.toString())) {
      pending.add(kept);
    }
  }

  private void write(TypeElement origin, TypeSpec type, Report report) {
    if (!output.write(origin, type)) {
      report.add(Problem.OUTDATED, type.name());
    }
  }
}
