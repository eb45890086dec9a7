package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a sealed interface and finds its members. */
final class UnionReader {
  private final Site site;
  private final Settings settings;
  private final TypeElement union;
  private final Map<TypeElement, UnionModel.Member> members = new LinkedHashMap<>();

  UnionReader(Site site, Settings settings) {
    this.site = site;
    this.settings = settings;
    union = site.owner();
  }

  UnionModel read() {
    boolean tagged = !settings.discriminator().isEmpty();
    if (tagged == settings.untagged()) {
      site.report().add(Problem.UNION_KIND);
    } else {
      addMembers(union, settings, Notes.NONE);
    }
    return new UnionModel(
        union,
        Settings.names(union),
        Mirrors.variables(union),
        TraitReader.ofType(union, site),
        tagged ? settings.discriminator() : null,
        List.copyOf(members.values()),
        UserCode.refinements(Notes.on(union), union.asType(), site));
  }

  /** Nested members come first, in the order of their declarations. */
  private List<TypeElement> permitted(TypeElement sealed) {
    List<TypeElement> permitted = new ArrayList<>();
    for (TypeMirror type : sealed.getPermittedSubclasses()) {
      TypeElement member = Mirrors.element(type);
      if (member == null) {
        site.report().add(Problem.UNRESOLVED, type);
      } else {
        permitted.add(member);
      }
    }
    return Stream.concat(
            Mirrors.withNested(sealed).filter(permitted::contains),
            site.reader().text.inWrittenOrder(sealed, permitted).stream())
        .distinct()
        .toList();
  }

  /** {@code inherited} is what the nested unions on the way say of all their members. */
  private void addMembers(TypeElement sealed, Settings naming, Notes inherited) {
    for (TypeElement member : permitted(sealed)) {
      Site at = site.reader().isSource(member) ? site.at(member) : site;
      Settings own = Settings.of(member);
      if (!Settings.isUnion(member) && member.getKind() != ElementKind.RECORD) {
        at.report().add(Problem.MEMBER_NOT_A_RECORD, member.getSimpleName(), union.getSimpleName());
      } else if (member.getKind() == ElementKind.RECORD || (own != null && settings.untagged())) {
        add(member, at, naming, inherited);
      } else if (own == null || own.discriminator().equals(settings.discriminator())) {
        addMembers(member, own == null ? naming : own, inherited.plus(Notes.on(member)));
      } else {
        at.report().add(Problem.NESTED_UNION, member.getSimpleName(), settings.discriminator());
      }
    }
  }

  private void add(TypeElement member, Site at, Settings naming, Notes inherited) {
    List<Slot> arguments = arguments(member);
    if (arguments == null) {
      at.report().add(Problem.MEMBER_VARIABLES, member.getSimpleName(), union.getSimpleName());
      return;
    }
    // A private member says so itself.
    if (member.getModifiers().contains(Modifier.PRIVATE)) {
      return;
    }
    at.canReach(member);
    ClassName raw = ClassName.get(member);
    TypeName type =
        arguments.isEmpty()
            ? raw
            : ParameterizedTypeName.get(
                raw, arguments.stream().map(Slot::type).toArray(TypeName[]::new));
    Form form =
        new Form.Nested(
            member,
            Settings.names(member),
            arguments,
            TypeKinds.isReadFromText(member.asType(), site));
    Notes notes = Notes.on(member);
    String tag =
        KeyNames.given(notes, at.report())
            .orElse(KeyNames.styled(member.getSimpleName().toString(), naming.naming()));
    Site silent = site.silent();
    Traits traits = Traits.NONE.within(TraitReader.read(inherited, null, silent.report()));
    Slot slot =
        new Slot(
            form,
            type,
            false,
            traits,
            Checks.NONE,
            UserCode.refinements(inherited, member.asType(), silent));
    members.putIfAbsent(member, new UnionModel.Member(member, tag, KeyNames.aliases(notes), slot));
  }

  /** Returns the union's variable for each of the member's, or null if they do not pair off. */
  private @Nullable List<Slot> arguments(TypeElement member) {
    List<TypeVariableName> ours = Mirrors.variables(union);
    DeclaredType seen = site.supertype(member.asType(), union.getQualifiedName().toString());
    if (seen == null || member.getTypeParameters().size() != ours.size()) {
      return null;
    }
    List<TypeName> passed = seen.getTypeArguments().stream().map(Mirrors::typeName).toList();
    List<Slot> arguments = new ArrayList<>();
    for (TypeVariableName variable : Mirrors.variables(member)) {
      int index = passed.indexOf(TypeVariableName.get(variable.name()));
      if (index < 0 || variable.bounds().size() > ours.get(index).bounds().size()) {
        return null;
      }
      String name = ours.get(index).name();
      arguments.add(Slot.plain(new Form.Variable(name), TypeVariableName.get(name)));
    }
    return arguments;
  }
}
