package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.catalogue.ReadProblem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.model.Names;
import dev.assay.processor.read.Mirrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Writes generated classes, and knows which names are taken. */
final class Output {
  private final ProcessingEnvironment environment;

  /** The type that each generated name belongs to. */
  private final Map<ClassName, ClassName> owners = new HashMap<>();

  private final Set<ClassName> written = new HashSet<>();

  Output(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Reserves the names of a declaration's classes, or reports that one is taken. */
  boolean claim(Declaration declaration, Report report) {
    Names names = declaration.names();
    for (ClassName name : List.of(names.parser(), names.validator())) {
      if (!claim(name, names.type())) {
        report.add(ReadProblem.NAME_TAKEN, name.simpleName(), names.type().simpleName());
        return false;
      }
    }
    return true;
  }

  /** Returns the derived records whose names are free, and reports the others. */
  List<Derivation> claim(List<Derivation> derivations, Report report) {
    Map<ClassName, Derivation> free = new LinkedHashMap<>();
    for (Derivation derivation : derivations) {
      Names names = derivation.derived().names();
      boolean claimed =
          claim(names.type(), derivation.origin().names().type())
              && claim(names.parser(), names.type())
              && claim(names.validator(), names.type());
      if (!claimed || free.putIfAbsent(names.type(), derivation) != null) {
        report.add(ReadProblem.DERIVE_NAME, names.type().simpleName());
      }
    }
    return List.copyOf(free.values());
  }

  private boolean claim(ClassName name, ClassName owner) {
    return owners.computeIfAbsent(name, unused -> owner).equals(owner) && !isUsers(name);
  }

  @Nullable TypeElement existing(ClassName name) {
    return environment.getElementUtils().getTypeElement(name.canonicalName());
  }

  /** Returns whether there is a class of this name that Assay did not generate. */
  boolean isUsers(ClassName name) {
    TypeElement existing = existing(name);
    return existing != null && !written.contains(name) && !Mirrors.isGenerated(existing);
  }

  /** Writes a class into the package of the type that it is made from. */
  void write(TypeElement origin, TypeSpec type) {
    PackageElement place = environment.getElementUtils().getPackageOf(origin);
    ClassName name = ClassName.get(place.getQualifiedName().toString(), type.name());
    if (!written.add(name)) {
      return;
    }
    String source = source(name, type);
    try (Writer file =
        environment.getFiler().createSourceFile(name.canonicalName(), origin).openWriter()) {
      file.write(source);
    } catch (FilerException e) {
      // Some builds hand the compiler what was generated last time, and it may not be replaced.
      if (existing(name) == null) {
        throw new UncheckedIOException(e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String source(ClassName name, TypeSpec type) {
    JavaFile file = JavaFile.builder(name.packageName(), type).build();
    // An import from java.lang is needed only where the package has a class of the same name.
    String text =
        file.toString()
            .lines()
            .filter(line -> !isNeedlessImport(line, name))
            .collect(Collectors.joining("\n", "", "\n"));
    // Only ASCII is sure to be read back in the encoding that it was written in.
    StringBuilder ascii = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x7F) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }

  private boolean isNeedlessImport(String line, ClassName name) {
    String prefix = "import java.lang.";
    if (!line.startsWith(prefix) || line.indexOf('.', prefix.length()) >= 0) {
      return false;
    }
    return existing(name.peerClass(line.substring(prefix.length(), line.length() - 1))) == null;
  }
}
