package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Name;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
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
  private final ReadContext context;
  private final Settings settings;
  private final TypeElement union;
  private final Tagging tagging;
  private final Map<TypeElement, UnionModel.Member> members = new LinkedHashMap<>();

  UnionReader(ReadContext context, Settings settings) {
    this.context = context;
    this.settings = settings;
    union = context.owner();
    tagging = Tags.tagging(settings);
  }

  UnionModel read() {
    if (!Tags.hasOneStyle(settings)) {
      context.report().add(Problem.UNION_KIND);
    } else {
      addMembers(union, settings, AnnotationSet.NONE);
    }
    return new UnionModel(
        context
            .reader()
            .info(union, members.values().stream().map(UnionModel.Member::typeUse).toList()),
        Settings.names(union),
        Mirrors.variables(union),
        TraitReader.ofType(union, context),
        tagging,
        List.copyOf(members.values()),
        UserCode.refinements(AnnotationSet.on(union), union.asType(), context));
  }

  /** Nested members come first, in the order of their declarations. */
  private List<TypeElement> permitted(TypeElement sealed) {
    List<TypeElement> permitted = new ArrayList<>();
    for (TypeMirror type : sealed.getPermittedSubclasses()) {
      TypeElement member = Mirrors.element(type);
      if (member == null) {
        context.report().add(Problem.UNRESOLVED, type);
      } else {
        permitted.add(member);
      }
    }
    return Stream.concat(
            Mirrors.withNested(sealed).filter(permitted::contains),
            context.reader().text.inWrittenOrder(sealed, permitted).stream())
        .distinct()
        .toList();
  }

  /** {@code inherited} holds the annotations of the nested unions that lead to {@code sealed}. */
  private void addMembers(TypeElement sealed, Settings naming, AnnotationSet inherited) {
    for (TypeElement member : permitted(sealed)) {
      ReadContext at = context.reader().isSource(member) ? context.at(member) : context;
      Settings own = Settings.of(member);
      if (!Settings.isUnion(member) && member.getKind() != ElementKind.RECORD) {
        at.report().add(Problem.MEMBER_NOT_A_RECORD, member.getSimpleName(), union.getSimpleName());
      } else if (member.getKind() == ElementKind.RECORD || (own != null && settings.untagged())) {
        add(member, at, naming, inherited);
      } else if (own == null || Tags.tagging(own).isLike(tagging)) {
        addMembers(member, own == null ? naming : own, inherited.plus(AnnotationSet.on(member)));
      } else {
        at.report().add(Problem.NESTED_UNION, member.getSimpleName(), union.getSimpleName());
      }
    }
  }

  private void add(TypeElement member, ReadContext at, Settings naming, AnnotationSet inherited) {
    List<TypeUse> arguments = arguments(member);
    if (arguments == null) {
      at.report().add(Problem.MEMBER_VARIABLES, member.getSimpleName(), union.getSimpleName());
      return;
    }
    // A private member reports its own error.
    if (member.getModifiers().contains(Modifier.PRIVATE)) {
      return;
    }
    at.checkAccessible(member);
    ClassName raw = ClassName.get(member);
    TypeName type =
        arguments.isEmpty()
            ? raw
            : ParameterizedTypeName.get(
                raw, arguments.stream().map(TypeUse::type).toArray(TypeName[]::new));
    TypeModel typeModel =
        context
            .reader()
            .parseableType(
                member,
                Settings.names(member),
                arguments,
                TypeKinds.isReadFromText(member.asType(), context));
    String tag = Tags.tag(member, naming, at.report());
    Settings own = Settings.of(member);
    Shape shape = own == null ? Shape.OBJECT : own.shape();
    boolean empty =
        member.getKind() == ElementKind.RECORD
            && shape == Shape.OBJECT
            && member.getRecordComponents().isEmpty();
    boolean fallback = tagging.style() != Tagging.Style.UNTAGGED && Tags.isFallback(member);
    if (fallback) {
      checkFallbackNames(member, at.report());
    }
    ReadContext silent = context.withoutReporting();
    Traits traits = Traits.NONE.within(TraitReader.read(inherited, null, silent.report()));
    TypeUse typeUse =
        new TypeUse(
            typeModel,
            type,
            false,
            traits,
            Checks.NONE,
            UserCode.refinements(inherited, member.asType(), silent));
    members.putIfAbsent(
        member,
        new UnionModel.Member(
            new ElementLocation(member),
            tag,
            Tags.aliases(member, naming),
            typeUse,
            shape,
            empty,
            fallback));
  }

  /** No tag is read as a fallback's own. Its name is written if its value holds no tag. */
  private void checkFallbackNames(TypeElement member, Report report) {
    AnnotationSet annotations = AnnotationSet.on(member);
    annotations
        .all(Alias.class)
        .forEach(alias -> report.add(Problem.FALLBACK_ALIAS, alias.label()));
    for (AnnotationValues name : annotations.all(Name.class)) {
      if (!Settings.names(member).encodable()) {
        report.add(
            Problem.FALLBACK_NAME, name.label(), member.getSimpleName() + " is not encodable");
      } else if (!tagging.type().allows(name.text("value"))) {
        report.add(Problem.FALLBACK_NAME, name.label(), "this one is not of the union's tagType");
      }
    }
  }

  /** Returns the union's variable for each of the member's, or null if they do not pair off. */
  private @Nullable List<TypeUse> arguments(TypeElement member) {
    List<TypeVariableName> ours = Mirrors.variables(union);
    DeclaredType seen = context.supertype(member.asType(), union.getQualifiedName().toString());
    if (seen == null || member.getTypeParameters().size() != ours.size()) {
      return null;
    }
    List<TypeName> passed = seen.getTypeArguments().stream().map(Mirrors::typeName).toList();
    List<TypeUse> arguments = new ArrayList<>();
    for (TypeVariableName variable : Mirrors.variables(member)) {
      int index = passed.indexOf(TypeVariableName.get(variable.name()));
      if (index < 0 || variable.bounds().size() > ours.get(index).bounds().size()) {
        return null;
      }
      String name = ours.get(index).name();
      arguments.add(TypeUse.plain(new TypeModel.VariableType(name), TypeVariableName.get(name)));
    }
    return arguments;
  }
}
