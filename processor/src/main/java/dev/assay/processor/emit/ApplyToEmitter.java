package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.assay.Options;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.BaseValidator;
import dev.assay.spi.Merge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes {@code applyTo}, which merges a partial record into a whole one. */
final class ApplyToEmitter {
  private static final String RESULT =
      "Returns the record with these changes if it is then valid, or else its issues.\n";

  private final Derivation derivation;
  private final RecordModel origin;
  private final Qualifiers qualifiers;

  ApplyToEmitter(Derivation derivation, Qualifiers qualifiers) {
    this.derivation = derivation;
    this.qualifiers = qualifiers;
    origin = derivation.origin();
  }

  List<MethodSpec> methods() {
    return List.of(
        begin(RESULT)
            .addStatement("return applyTo(current, $L.defaults())", qualifiers.of(Options.class))
            .build(),
        begin(RESULT)
            .addParameter(Options.class, "options")
            .addStatement("return applyTo(current, options, true)")
            .build(),
        begin("For generated code, which leaves validation to the outermost record.\n")
            .addParameter(Options.class, "options")
            .addParameter(boolean.class, "validates")
            .addCode(body())
            .build());
  }

  private MethodSpec.Builder begin(String javadoc) {
    return MethodSpec.methodBuilder("applyTo")
        .addJavadoc(javadoc)
        .addModifiers(Modifier.PUBLIC)
        .returns(Code.generic(Result.class, origin.type()))
        .addParameter(origin.type(), "current");
  }

  private CodeBlock body() {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement(
                "$T merge = new $T<>(current, $L.KEYS, options)",
                Code.generic(Merge.class, origin.type()),
                Merge.class,
                qualifiers.of(origin.names().parser()));
    LocalNames names =
        new LocalNames(
            UsedNames.of(origin),
            "current",
            "options",
            "validates",
            "merge",
            "patch",
            "whole",
            "applied");
    List<String> locals = new ArrayList<>();
    for (ComponentModel component : origin.components()) {
      String local = names.add(component.name());
      locals.add(local);
      code.addStatement("$T $L =$W$L", component.typeUse().type().box(), local, merged(component));
    }
    return code.addStatement(
            "return merge.build($Z() -> new $T($L),$W$L, validates)",
            origin.type(),
            String.join(", ", locals),
            validator())
        .build();
  }

  private CodeBlock validator() {
    CodeBlock validator = qualifiers.of(origin.names().validator());
    if (origin.variables().isEmpty()) {
      return CodeBlock.of("$L.INSTANCE", validator);
    }
    CodeBlock byClass = CodeBlock.of("$L.byClass()", qualifiers.of(BaseValidator.class));
    return CodeBlock.of(
        "$L.of($L)",
        validator,
        CodeBlock.join(Collections.nCopies(origin.variables().size(), byClass), ", "));
  }

  private CodeBlock merged(ComponentModel component) {
    String name = component.name();
    boolean kept = derivation.derived().component(name).isPresent();
    if (kept && component.role() == Role.REST) {
      return CodeBlock.of("merge.entries(this.$L, $L)", name, accessor(name));
    }
    return CodeBlock.of(
        "merge.value($L,$W$L,$W$L,$W$L)",
        Code.of(name),
        kept ? change(component) : absent(),
        accessor(name),
        fallback(component));
  }

  /** Returns what a component gets where a nested record is made from its patch alone. */
  private CodeBlock fallback(ComponentModel component) {
    TypeUse use = component.typeUse();
    if (component.role() == Role.REST) {
      return present(CodeBlock.of("$L.emptyMap()", qualifiers.of(Collections.class)));
    }
    if (component.role() != Role.IGNORED
        && (!component.mayBeAbsent() || component.hasDefault() || use.holdsIssues())) {
      return absent();
    }
    CodeBlock empty = Defaults.empty(use);
    if (Code.raw(use.type()) instanceof ClassName wrapper && !empty.toString().equals("null")) {
      empty =
          CodeBlock.of(
              "$L.$L()",
              qualifiers.of(wrapper),
              wrapper.equals(ClassName.get(Patch.class)) ? "absent" : "empty");
    }
    return present(use.type().isPrimitive() ? CodeBlock.of("($T) $L", use.type(), empty) : empty);
  }

  /** Returns a patch of the origin's component, from the derived one. */
  private CodeBlock change(ComponentModel component) {
    String name = component.name();
    CodeBlock own = CodeBlock.of("this.$L", name);
    if (component.typeUse().isPatch()) {
      return CodeBlock.of("$L.isPresent() ? $L : $L", own, present(own), absent());
    }
    if (!derivation.deep().contains(name)) {
      return own;
    }
    String rest = derivation.withoutOptions().contains(name) ? "" : ", options, false";
    CodeBlock applied =
        component.typeUse().typeModel() instanceof TypeModel.OptionalType
            ? CodeBlock.of(
                "patch.isEmpty()$W? new $1T<>($2L.empty())$W: patch.get().applyTo(merge.current(whole ->$W"
                    + "whole.$3L() == null ? null : whole.$3L().orElse(null))$4L)$Z.map(applied -> $2L.of(applied))",
                Result.Ok.class,
                qualifiers.of(Optional.class),
                name,
                rest)
            : CodeBlock.of("patch.applyTo(merge.current($L)$L)", accessor(name), rest);
    return CodeBlock.of(
        "merge.nested($L, $L,$Wpatch -> $L)",
        Code.of(name),
        component.role() == Role.FLATTENED ? present(own) : own,
        applied);
  }

  /**
   * Uses a lambda: a method reference would name the record's class, which a component of the same
   * name could hide.
   */
  private static CodeBlock accessor(String component) {
    return CodeBlock.of("whole -> whole.$L()", component);
  }

  private CodeBlock present(CodeBlock value) {
    return CodeBlock.of("$L.of($L)", qualifiers.of(Patch.class), value);
  }

  private CodeBlock absent() {
    return CodeBlock.of("$L.absent()", qualifiers.of(Patch.class));
  }
}
