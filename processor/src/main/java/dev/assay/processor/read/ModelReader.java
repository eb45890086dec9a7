package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.Location;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeInfo;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.WritingStyle;
import dev.assay.spi.Generated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the types of one round. */
public final class ModelReader implements Scope {
  final Elements elements;
  final Types types;
  final SourceText text;
  final Constraints constraints = new Constraints();

  private final Set<String> sources;
  private final Map<TypeElement, ReadResult> results = new HashMap<>();

  /** The element of each type that a model names. */
  private final Map<ClassName, TypeElement> named = new HashMap<>();

  /** {@code sources} names the top-level types that are being compiled. */
  public ModelReader(ProcessingEnvironment environment, Set<String> sources) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.text = SourceText.of(environment);
    this.sources = sources;
  }

  /** Reads a type that is being compiled, parseable or not. */
  public ReadResult read(TypeElement type) {
    ReadResult result = results.get(type);
    if (result == null) {
      Report report = new Report(new ElementLocation(type));
      ReadContext context = new ReadContext(this, type, report);
      Declaration declaration = declare(context);
      if (declaration != null) {
        reportUnresolvedAnnotations(type, report);
      }
      // A derived record's origin has been checked, and javac 17 may list its old components too.

      if (declaration != null && declaration.names().encodable() && !Mirrors.isGenerated(type)) {
        JacksonWriting.check(declaration, type, report);
      }
      MisplacedAnnotations.check(context, declaration);
      List<Derivation> derivations =
          declaration instanceof RecordModel record
              ? DeriveReader.read(record, context)
              : List.of();
      result = new ReadResult(declaration, derivations, report);
      results.put(type, result);
    }
    return result;
  }

  private @Nullable Declaration declare(ReadContext context) {
    TypeElement type = context.owner();
    TypeElement origin = originOf(type);
    if (origin != null) {
      return isSource(origin) && read(origin).declaration() instanceof RecordModel record
          ? DeriveReader.readGenerated(record, context)
          : null;
    }
    Settings settings = Settings.of(type);
    if (settings == null) {
      return Mirrors.isGenerated(type) ? null : TransformerInputs.model(context);
    }
    if (!Settings.canBeParseable(type)) {
      context.report().add(Problem.NOT_A_RECORD, type.getSimpleName());
      return null;
    }
    if (!context.checkAccessible(type) || !settings.check(type, context.report())) {
      return null;
    }
    if (!type.getTypeParameters().stream()
        .flatMap(variable -> variable.getBounds().stream())
        .allMatch(context::checkAllAccessible)) {
      return null;
    }
    if (type.getKind() != ElementKind.RECORD) {
      // It has no components, but a faulty list is an error even if no record uses it.
      TransformerTable.of(settings, context);
    }
    return switch (type.getKind()) {
      case RECORD -> new RecordReader(context, settings).read();
      case ENUM -> EnumReader.read(type, context);
      default -> new UnionReader(context, settings).read();
    };
  }

  /** Returns the record that a generated one is derived from, or null for any other type. */
  private @Nullable TypeElement originOf(TypeElement type) {
    Generated generated =
        type.getKind() == ElementKind.RECORD ? type.getAnnotation(Generated.class) : null;
    return generated == null || generated.derivedFrom().isEmpty()
        ? null
        : Mirrors.findInModuleOf(elements, type, generated.derivedFrom());
  }

  /** Describes a declared type, and registers it for look-ups through {@link Scope}. */
  TypeInfo info(TypeElement type, List<TypeUse> typeUses) {
    named.put(ClassName.get(type), type);
    return JavaFacts.info(type, typeUses, this);
  }

  /**
   * Describes a use of a type with a generated parser, and registers the type for look-ups through
   * {@link Scope}.
   */
  TypeModel.ParseableType parseableType(
      TypeElement type, GeneratedNames names, List<TypeUse> arguments, boolean readFromText) {
    named.put(names.type(), type);
    List<? extends RecordComponentElement> components = type.getRecordComponents();
    String sole = components.size() == 1 ? components.get(0).getSimpleName().toString() : null;
    return new TypeModel.ParseableType(names, arguments, readFromText, sole);
  }

  /** Returns the element of a type that a model names; a derived record may have none yet. */
  Optional<TypeElement> element(ClassName type) {
    return Optional.ofNullable(named.get(type));
  }

  @Override
  public Location locationOf(ClassName type) {
    return new ElementLocation(element(type).orElseThrow());
  }

  @Override
  public boolean holdsOnlyScalars(ClassName name) {
    return element(name)
        .filter(
            type ->
                type.getKind() == ElementKind.RECORD
                    && !Settings.listsTransformers(type)
                    && type.getRecordComponents().stream().allMatch(TypeKinds::isReadAsScalar))
        .isPresent();
  }

  @Override
  public boolean holdsSecret(ClassName name) {
    return element(name).map(TypeElement::asType).filter(Secrecy::holdsSecret).isPresent();
  }

  @Override
  public WritingStyle writingStyle(ClassName name) {
    return element(name)
        .map(record -> JacksonWriting.style(Objects.requireNonNullElse(originOf(record), record)))
        .orElse(WritingStyle.PLAIN);
  }

  @Override
  public boolean hasErrorAt(Location location) {
    Element element = ElementLocation.elementOf(location);
    Element owner = element instanceof TypeElement ? element : element.getEnclosingElement();
    return owner instanceof TypeElement type
        && isSource(type)
        && read(type).report().at(location).hasErrorHere();
  }

  @Override
  public boolean hasErrorsIn(ClassName name) {
    return element(name)
        .filter(type -> isSource(type) && read(type).report().hasErrors())
        .isPresent();
  }

  @Override
  public boolean isSource(ClassName name) {
    return element(name).filter(this::isSource).isPresent();
  }

  boolean isSource(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? isSource(outer)
        : sources.contains(type.getQualifiedName().toString());
  }

  /** Returns false for a type that the compiler was given as a class file. */
  public boolean hasSource(TypeElement type) {
    return text.hasSource(type);
  }

  public boolean isParseable(TypeElement type) {
    return Settings.canBeParseable(type) && Settings.of(type) != null;
  }

  public boolean hasParser(TypeElement type) {
    return find(type, Settings.names(type).parser()) != null;
  }

  /** Returns this round's element for a type of an earlier round. */
  public TypeElement current(TypeElement type) {
    return Objects.requireNonNullElse(find(type, ClassName.get(type)), type);
  }

  /** Returns a class that is generated for a type, if it exists. */
  @Nullable TypeElement find(TypeElement origin, ClassName name) {
    return Mirrors.findInModuleOf(elements, origin, name.canonicalName());
  }

  /**
   * Like {@link #find}, but ignores a stale class that an earlier build derived from this source.
   */
  @Nullable TypeElement findDerived(TypeElement origin, ClassName name) {
    return isSource(origin) && !sources.contains(name.canonicalName()) ? null : find(origin, name);
  }

  /** Returns whether an earlier build derived this record from one that is now being compiled. */
  boolean isOutdated(TypeElement type) {
    TypeElement origin = isSource(type) ? null : originOf(type);
    return origin != null && isSource(origin);
  }

  /** Reports unresolved annotations, so that the type is read again in the next round. */
  private void reportUnresolvedAnnotations(TypeElement type, Report report) {
    Map<String, String> unresolved = text.unresolvedAnnotations(type);
    for (Element place :
        Stream.concat(Stream.of(type), ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
            .toList()) {
      String name = unresolved.get(place.equals(type) ? "" : place.getSimpleName().toString());
      if (name != null) {
        report.at(new ElementLocation(place)).add(Problem.UNRESOLVED, name);
      }
    }
  }

  @Override
  public Optional<Declaration> declaration(ClassName name) {
    return element(name).filter(this::isSource).map(type -> read(type).declaration());
  }

  @Override
  public RecordKeys keys(ClassName record) {
    return keys(record, new HashSet<>());
  }

  private RecordKeys keys(ClassName name, Set<TypeElement> enclosing) {
    TypeElement record = element(name).orElseThrow();
    if (!isSource(record)) {
      TypeElement parser = find(record, Settings.names(record).parser());
      Generated generated = parser == null ? null : parser.getAnnotation(Generated.class);
      return generated == null
          ? new RecordKeys(List.of(), false)
          : new RecordKeys(List.of(generated.keys()), generated.rest());
    }
    List<String> keys = new ArrayList<>();
    boolean rest = false;
    if (read(record).declaration() instanceof RecordModel model && enclosing.add(record)) {
      for (ComponentModel component : model.components()) {
        rest |= component.role() == ComponentModel.Role.REST;
        if (component.role() == ComponentModel.Role.KEYED) {
          keys.addAll(component.spellings());
        } else if (component.role() == ComponentModel.Role.FLATTENED
            && component.typeUse().typeModel() instanceof TypeModel.ParseableType nested) {
          keys(nested.name(), enclosing).keys().forEach(key -> keys.add(component.key() + key));
        }
      }
      enclosing.remove(record);
    }
    return new RecordKeys(List.copyOf(keys), rest);
  }

  /** Returns the type whose encoder writes values of {@code type}: its union, or else itself. */
  public GeneratedNames writerOf(GeneratedNames type, TypeElement inPackage) {
    TypeElement element = find(inPackage, type.type());
    return element == null
            || element.getKind() != ElementKind.RECORD
            || Settings.unionsOf(element).isEmpty()
        ? type
        : Settings.writerOf(element);
  }

  /** Returns a package's types that have a parser without type arguments, compiled or not. */
  public List<GeneratedNames> parseableInPackageOf(TypeElement member) {
    PackageElement place = elements.getPackageOf(member);
    Map<String, GeneratedNames> found = new TreeMap<>();
    List<TypeElement> all =
        ElementFilter.typesIn(place.getEnclosedElements()).stream()
            .flatMap(Mirrors::withNested)
            .toList();
    for (TypeElement type : all) {
      if (Settings.of(type) == null
          || !type.getTypeParameters().isEmpty()
          || (isSource(type)
              ? read(type).declaration() == null
              : find(type, Settings.names(type).parser()) == null)) {
        continue;
      }
      GeneratedNames names = Settings.names(type);
      found.put(names.type().reflectionName(), names);
      for (AnnotationValues derive :
          isSource(type) ? DeriveReader.annotations(type) : List.<AnnotationValues>of()) {
        ClassName derived = DeriveReader.nameOf(type, derive);
        found.put(derived.reflectionName(), GeneratedNames.of(derived, "", names.encodable()));
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns a package's own parseable types whose source is not being compiled. */
  public Stream<GeneratedNames> compiledInPackage(PackageElement place) {
    return ElementFilter.typesIn(place.getEnclosedElements()).stream()
        .filter(type -> !isSource(type) && !Mirrors.isGenerated(type))
        .flatMap(Mirrors::withNested)
        .filter(type -> Settings.of(type) != null)
        .map(Settings::names);
  }

  /** Returns the names of the records that a type derives, without reading the type. */
  public Stream<ClassName> derivedNames(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        ? DeriveReader.annotations(type).stream().map(derive -> DeriveReader.nameOf(type, derive))
        : Stream.empty();
  }
}
