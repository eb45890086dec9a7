package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.read.ElementLocation;
import dev.assay.processor.read.Mirrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Writes generated classes, and knows which names are taken. */
final class Output {
  private final ProcessingEnvironment environment;
  private final EarlierOutput earlier;

  /** The top-level types whose source is being compiled. */
  private final Set<String> sources;

  /** The type that each generated name belongs to. */
  private final Map<ClassName, ClassName> owners = new HashMap<>();

  /** The types that get no classes because a name was taken. */
  private final Set<ClassName> refused = new HashSet<>();

  private final Set<ClassName> written = new HashSet<>();

  /** Caches whether a package has a class that hides one of java.lang; every file asks. */
  private final Map<ClassName, Boolean> shadows = new HashMap<>();

  Output(ProcessingEnvironment environment, Set<String> sources) {
    this.environment = environment;
    this.sources = sources;
    earlier = new EarlierOutput(environment.getFiler());
  }

  /** Reserves the names of a declaration's classes, or reports that one is taken. */
  boolean claim(Declaration declaration, Report report) {
    GeneratedNames names = declaration.names();
    TypeElement origin = ElementLocation.typeOf(declaration);
    for (ClassName name : names.all()) {
      // Asking the compiler first is quicker, and loads no class that writing would not load too.
      if (!reserve(name, names.type())
          || (existing(origin, name) != null && isUserClass(origin, name))) {
        report.add(Problem.NAME_TAKEN, name.simpleName(), names.type().simpleName());
        refused.add(names.type());
        return false;
      }
    }
    return true;
  }

  /** Returns the derived records whose names are free, and reports the others. */
  List<Derivation> claim(List<Derivation> derivations, Report report) {
    Map<ClassName, Derivation> free = new LinkedHashMap<>();
    for (Derivation derivation : derivations) {
      GeneratedNames names = derivation.derived().names();
      TypeElement origin = ElementLocation.typeOf(derivation.origin());
      boolean claimed =
          claim(origin, names.type(), derivation.origin().names().type())
              && names.all().stream().allMatch(name -> claim(origin, name, names.type()));
      if (!claimed || free.putIfAbsent(names.type(), derivation) != null) {
        report.add(Problem.DERIVE_NAME, names.type().simpleName());
        refused.add(names.type());
      }
    }
    return List.copyOf(free.values());
  }

  private boolean claim(TypeElement origin, ClassName name, ClassName owner) {
    return reserve(name, owner) && !isUserClass(origin, name);
  }

  /** Returns false if another type has the name already. */
  private boolean reserve(ClassName name, ClassName owner) {
    return owners.computeIfAbsent(name, unused -> owner).equals(owner);
  }

  boolean isRefused(GeneratedNames names) {
    return refused.contains(names.type());
  }

  /** Returns whether there is a class of this name that Assay did not generate. */
  boolean isUserClass(TypeElement origin, ClassName name) {
    if (written.contains(name)
        || (!sources.contains(name.canonicalName()) && !earlier.source(name).isEmpty())) {
      return false;
    }
    TypeElement existing = existing(origin, name);
    return existing != null && !Mirrors.isGenerated(existing);
  }

  /** Returns whether a class of this name comes from a dependency. */
  boolean isInDependency(TypeElement origin, ClassName name) {
    return !earlier.hasClass(name)
        && earlier.source(name).isEmpty()
        && existing(origin, name) != null;
  }

  /** Returns the class that an earlier build compiled from the very same source, or null. */
  @Nullable TypeElement unchanged(TypeElement origin, TypeSpec type) {
    ClassName name = nameOf(origin, type);
    return !written.contains(name) && earlier.isCompiled(name, source(origin, type))
        ? existing(origin, name)
        : null;
  }

  /**
   * Writes a class into the package of the type that it is made from. Returns false if the compiler
   * holds on to an older version of it.
   */
  boolean write(TypeElement origin, TypeSpec type) {
    ClassName name = nameOf(origin, type);
    if (written.contains(name)) {
      return true;
    }
    String source = source(origin, type);
    try (Writer file =
        environment.getFiler().createSourceFile(name.canonicalName(), origin).openWriter()) {
      file.write(source);
    } catch (FilerException e) {
      // No compiler overwrites a source file that is among its inputs, and Eclipse's also refuses
      // when the class is on its path.
      if (!earlier.source(name).equals(source)) {
        return false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    written.add(name);
    return true;
  }

  void writeFacade(TypeElement origin, TypeSpec facade) {
    if (GradleFacades.isGradle(environment)) {
      written.add(nameOf(origin, facade));
      GradleFacades.add(
          environment, nameOf(origin, facade).canonicalName(), source(origin, facade));
    } else {
      write(origin, facade);
    }
  }

  /** Notes a record that will be derived, and so may hide a class of java.lang. */
  void expect(ClassName derived) {
    shadows.put(derived, true);
  }

  /**
   * Returns the name of a user's type that hides a package which a class has to name, if one does.
   */
  Optional<String> hiddenPackage(TypeElement origin, TypeSpec type) {
    return Stream.of("dev", "java")
        .filter(
            root ->
                exists(origin, nameOf(origin, type).peerClass(root))
                    || type.typeVariables().stream()
                        .anyMatch(variable -> variable.name().equals(root)))
        .filter(root -> Sources.namesPackage(source(origin, type), root))
        .findFirst();
  }

  private boolean exists(TypeElement origin, ClassName peer) {
    return shadows.computeIfAbsent(peer, unused -> existing(origin, peer) != null);
  }

  private String source(TypeElement origin, TypeSpec type) {
    return Sources.of(nameOf(origin, type), type, peer -> exists(origin, peer));
  }

  private @Nullable TypeElement existing(TypeElement origin, ClassName name) {
    return Mirrors.findInModuleOf(environment.getElementUtils(), origin, name.canonicalName());
  }

  private static ClassName nameOf(TypeElement origin, TypeSpec type) {
    return ClassName.get(ClassName.get(origin).packageName(), type.name());
  }
}
