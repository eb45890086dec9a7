package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.schema.SchemaText;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import dev.assay.spi.Schema;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The code that reads a slot, and all below it. */
final class SlotParsers {
  /** The types that a cursor reads itself. */
  private static final Map<Class<?>, String> DIRECT =
      Map.of(
          String.class, "readString",
          Boolean.class, "readBoolean",
          Integer.class, "readInt",
          Long.class, "readLong",
          Double.class, "readDouble",
          BigDecimal.class, "readDecimal");

  private final Declaration declaration;
  private final GeneratedClass parser;
  private final Stems stems;
  private final Scope scope;
  private final SlotBodies bodies;
  private final ArgumentClasses classes;
  private final IdentityHashMap<TypeUse, String> methods = new IdentityHashMap<>();

  SlotParsers(
      Declaration declaration,
      GeneratedClass parser,
      Stems stems,
      SlotChecks checks,
      SlotValidators validators,
      Scope scope) {
    this.declaration = declaration;
    this.parser = parser;
    this.stems = stems;
    this.scope = scope;
    bodies = new SlotBodies(this, parser, checks, validators);
    classes = new ArgumentClasses(parser, stems, BaseParser.class, "Reader");
  }

  /** Returns the expression that reads a slot from a cursor. */
  CodeBlock read(TypeUse typeUse, Object cursor) {
    boolean single =
        typeUse.typeModel().children().isEmpty()
            || typeUse.typeModel() instanceof TypeModel.ParseableType;
    if (single && isPlain(typeUse) && (isDirect(typeUse) || !typeUse.type().isPrimitive())) {
      return readSingle(typeUse, cursor);
    }
    return CodeBlock.of("$L($L)", method(typeUse, typeUse.traits().nullIf()), cursor);
  }

  /** Returns the expression for the content of a patch, which takes over its spellings of null. */
  CodeBlock readContent(TypeUse content, List<String> nullIf) {
    return nullIf.isEmpty() ? read(content, "in") : CodeBlock.of("$L(in)", method(content, nullIf));
  }

  private static boolean isPlain(TypeUse typeUse) {
    return !typeUse.nullable()
        && typeUse.traits().absentMessage() == null
        && !typeUse.traits().isScoped()
        && typeUse.traits().nullIf().isEmpty()
        && typeUse.checks().normalisers().isEmpty()
        && !SlotChecks.hasAny(typeUse);
  }

  /** Returns whether the slot is text with nothing to add to the cursor's reading. */
  static boolean isPlainText(TypeUse typeUse) {
    return isPlain(typeUse)
        && isDirect(typeUse)
        && typeUse.type().equals(ClassName.get(String.class));
  }

  /** Returns whether another parser reads the slot, with nothing to add. */
  static boolean isDelegated(TypeUse typeUse) {
    return isPlain(typeUse)
        && typeUse.traits().equals(Traits.NONE)
        && (typeUse.typeModel() instanceof TypeModel.ParseableType
            || typeUse.typeModel() instanceof TypeModel.VariableType);
  }

  static boolean isDirect(TypeUse typeUse) {
    return typeUse.typeModel() instanceof TypeModel.ScalarType scalar
        && DIRECT.containsKey(scalar.type())
        && typeUse.checks().reader() == null;
  }

  /** Returns the expression that reads a scalar, a constant or a nested type, unchecked. */
  CodeBlock readSingle(TypeUse typeUse, Object cursor) {
    if (typeUse.typeModel() instanceof TypeModel.EnumType named) {
      return CodeBlock.of("$L.read($L)", enumeration(typeUse, named.model()), cursor);
    }
    if (!(typeUse.typeModel() instanceof TypeModel.ScalarType scalar)) {
      return CodeBlock.of("$L.read($L)", parserOf(typeUse.typeModel()), cursor);
    }
    if (isDirect(typeUse)) {
      return CodeBlock.of("$L.$L()", cursor, DIRECT.get(scalar.type()));
    }
    Call own = typeUse.checks().reader();
    String name =
        own != null ? stems.of(typeUse) : scalar.type().getSimpleName().replace("[]", "s");
    CodeBlock reader = Code.of(own != null ? own : Call.of(Scalars.class, "of", scalar.type()));
    TypeName type = Code.generic(Scalar.class, typeUse.type());
    return CodeBlock.of(
        "$L.read($L)", parser.constant(type, Stems.constant(name) + "_READER", reader), cursor);
  }

  private String enumeration(TypeUse typeUse, EnumModel model) {
    String all = enumeration(model, parser);
    Checks.Offer offer = typeUse.checks().offer();
    if (offer == null) {
      return all;
    }
    return parser.constant(
        Code.generic(Scalar.class, model.names().type()),
        Stems.constant(stems.of(typeUse)) + "_READER",
        CodeBlock.of(
            "$T.offering($L,$W$L,$W$L)",
            Scalars.class,
            all,
            Code.of(offer.message()),
            Code.list(offer.names())));
  }

  /** Returns the name of the constant that reads an enum. */
  static String enumeration(EnumModel model, GeneratedClass owner) {
    ClassName type = model.names().type();
    CodeBlock.Builder reader =
        CodeBlock.builder().add("$T.enumeration($T.values()", Scalars.class, type);
    for (EnumModel.Constant constant : model.constants()) {
      if (!constant.key().equals(constant.name()) || !constant.aliases().isEmpty()) {
        Stream<String> row =
            Stream.concat(Stream.of(constant.name(), constant.key()), constant.aliases().stream());
        reader.add(",$W$L", Code.of(row.toArray(String[]::new)));
      }
    }
    return owner.constant(
        Code.generic(Scalar.class, type),
        Stems.constant(type.simpleName()) + "_READER",
        reader.add(")").build());
  }

  private String method(TypeUse typeUse, List<String> nullIf) {
    String name = methods.get(typeUse);
    if (name == null) {
      name = parser.newName("read" + stems.of(typeUse));
      methods.put(typeUse, name);
      CodeBlock body = bodies.of(typeUse, nullIf);
      if (typeUse.traits().isScoped()) {
        String unscoped = parser.newName(name + "Unscoped");
        CodeBlock call = CodeBlock.of("$T value = $L(in);\n", typeUse.type(), unscoped);
        parser.add(
            begin(name, typeUse)
                .addCode(Code.scoped(typeUse.traits(), true, call))
                .addStatement("return value")
                .build());
        parser.add(withBody(begin(unscoped, typeUse), typeUse, body));
      } else {
        parser.add(withBody(begin(name, typeUse), typeUse, body));
      }
    }
    return name;
  }

  private static MethodSpec withBody(MethodSpec.Builder method, TypeUse typeUse, CodeBlock body) {
    if (typeUse.typeModel() instanceof TypeModel.SequenceType
        && SlotBodies.isGenericArray(typeUse.type())) {
      method.addAnnotation(Code.suppress("rawtypes", "unchecked"));
    }
    return method.addCode(body).build();
  }

  private static MethodSpec.Builder begin(String name, TypeUse typeUse) {
    return Skeletons.reading(name, typeUse.type()).addModifiers(modifiers(typeUse));
  }

  /** What names a type variable needs the instance, which has that variable's parser. */
  static List<Modifier> modifiers(TypeUse typeUse) {
    return Code.usesVariables(typeUse)
        ? List.of(Modifier.PRIVATE)
        : List.of(Modifier.PRIVATE, Modifier.STATIC);
  }

  /**
   * Generic parsers are made where they are used, so that recursive types need no order to load in.
   */
  private CodeBlock parserOf(TypeModel typeModel) {
    if (!(typeModel instanceof TypeModel.ParseableType nested)) {
      return CodeBlock.of("$L", Code.field(((TypeModel.VariableType) typeModel).name(), "parser"));
    }
    if (nested.arguments().isEmpty()) {
      return CodeBlock.of("$T.INSTANCE", nested.names().parser());
    }
    CodeBlock arguments =
        nested.arguments().stream().map(this::parserOf).collect(CodeBlock.joining(", "));
    return CodeBlock.of("$T.of($L)", nested.names().parser(), arguments);
  }

  /** Returns an expression whose value is a parser of the slot. */
  CodeBlock parserOf(TypeUse typeUse) {
    return isDelegated(typeUse)
        ? parserOf(typeUse.typeModel())
        : classes.instance(typeUse, this::parserMethods);
  }

  private List<MethodSpec> parserMethods(TypeUse typeUse) {
    MethodSpec read =
        Skeletons.reading("read", typeUse.type())
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .addStatement("return $L", read(typeUse, "in"))
            .build();
    MethodSpec readNull =
        Skeletons.reading("readNull", TypeName.BOOLEAN)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .addStatement("return $L", SlotBodies.readNull(typeUse))
            .build();
    return List.of(read, readNull, schemaMethod(SchemaText.of(typeUse, scope), null));
  }

  /**
   * Returns {@code schema()}, for a declaration that gets a definition of its own or for a slot.
   */
  MethodSpec schemaMethod(SchemaText text, @Nullable Declaration owner) {
    CodeBlock arguments =
        Stream.concat(
                Stream.of(Code.of(text.json())),
                text.parts().stream().map(part -> parserOf(part.typeModel())))
            .collect(CodeBlock.joining(",$W"));
    CodeBlock.Builder schema = CodeBlock.builder();
    if (owner == null || owner instanceof TransformerInputModel) {
      schema.add("$T.inline($Z$L)", Schema.class, arguments);
    } else {
      schema.add("$T.named($T.class,$W$L)", Schema.class, owner.names().type(), arguments);
    }
    if (owner != null && !declaration.variables().isEmpty()) {
      List<String> fields =
          declaration.variables().stream()
              .map(variable -> Code.field(variable.name(), "parser"))
              .toList();
      schema.add("$Z.withArguments($L)", String.join(", ", fields));
    }
    return MethodSpec.methodBuilder("schema")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(Schema.class)
        .addStatement("return $L", schema.build())
        .build();
  }

  /** Returns statements that read one entry of a map into {@code entries}. */
  CodeBlock readEntry(TypeModel.MapType mapping) {
    return CodeBlock.builder()
        .addStatement("entries.key($L)", read(mapping.key(), "entries.keyCursor()"))
        .addStatement("entries.value($L)", read(mapping.value(), "in"))
        .build();
  }

  String stem(TypeUse typeUse) {
    return stems.of(typeUse);
  }
}
