package dev.assay.cli;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.assay.annotations.Email;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** Turns what the samples had into the source of a record, with the others nested in it. */
final class RecordWriter {
  /** A constructor has room for 254 parameters, and a {@code long} counts as two. */
  private static final int MOST_COMPONENTS = 250;

  private static final int MOST_WITH_PRIMITIVES = 125;
  private static final int LONGEST_KEY = 1000;
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");

  private final ClassName root;
  private final Naming style;
  private final TypeNames typeNames;
  private final List<TypeSpec> nested = new ArrayList<>();

  private RecordWriter(ClassName root, Naming style) {
    this.root = root;
    this.style = style;
    typeNames = new TypeNames(root.simpleName());
  }

  static String source(String packageName, String name, Observed samples) {
    List<String> keys = new ArrayList<>();
    collectKeys(samples, keys);
    Naming style = ComponentNames.commonestStyle(keys);
    AnnotationSpec.Builder parseable = AnnotationSpec.builder(Parseable.class);
    if (style != Naming.AS_DECLARED) {
      parseable.addMember("naming", "$T.$L", Naming.class, style.name());
    }
    RecordWriter writer = new RecordWriter(ClassName.get(packageName, name), style);
    TypeSpec record =
        writer
            .record(name, samples)
            .addAnnotation(parseable.build())
            .addTypes(writer.nested)
            .build();
    JavaFile file = JavaFile.builder(packageName, record).skipJavaLangImports(true).build();
    return SourceText.oneComponentPerLine(file.toString());
  }

  private static void collectKeys(Observed place, List<String> keys) {
    if (place.kind() == Observed.Kind.ARRAY) {
      collectKeys(place.items(), keys);
    } else if (place.kind() == Observed.Kind.OBJECT) {
      keys.addAll(namedKeys(place));
      place.fields().values().forEach(field -> collectKeys(field, keys));
    }
  }

  /** Returns the keys that become components: none where they are data, such as identifiers. */
  private static List<String> namedKeys(Observed object) {
    if (object.fields().keySet().stream().allMatch(RecordWriter::isData)) {
      return List.of();
    }
    return object.fields().keySet().stream()
        .filter(key -> !key.isBlank() && key.length() <= LONGEST_KEY)
        .limit(MOST_COMPONENTS)
        .toList();
  }

  private static boolean isData(String key) {
    return NUMBER.matcher(key).matches()
        || Arrays.stream(TextForm.values())
            .anyMatch(form -> form != TextForm.ANY && form.fits(key));
  }

  private TypeSpec.Builder record(String name, Observed object) {
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    ComponentNames names = new ComponentNames();
    List<String> keys = namedKeys(object);
    List<Observed> others = new ArrayList<>();
    for (Map.Entry<String, Observed> field : object.fields().entrySet()) {
      String key = field.getKey();
      if (!keys.contains(key)) {
        others.add(field.getValue());
        continue;
      }
      TypeName type = type(field.getValue(), !field.getValue().isAlwaysIn(object), key, name);
      boolean primitive = type.isBoxedPrimitive() && keys.size() <= MOST_WITH_PRIMITIVES;
      String component = names.claim(key);
      ParameterSpec.Builder parameter =
          ParameterSpec.builder(primitive ? type.unbox() : type, component);
      if (!ComponentNames.spells(style, component, key)) {
        parameter.addAnnotation(
            AnnotationSpec.builder(Name.class)
                .addMember("value", "$L", SourceText.literal(key))
                .build());
      }
      components.addParameter(parameter.build());
    }
    if (!others.isEmpty()) {
      TypeName map = map(Observed.merged(others), "other", name);
      components.addParameter(
          ParameterSpec.builder(map, names.claim("others")).addAnnotation(Rest.class).build());
    }
    return TypeSpec.recordBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .recordConstructor(components.build());
  }

  private TypeName type(Observed place, boolean mayBeAbsent, String key, String owner) {
    TypeName type = presentType(place, key, owner);
    return mayBeAbsent || place.isNullable()
        ? ParameterizedTypeName.get(ClassName.get(Optional.class), type)
        : type;
  }

  private TypeName presentType(Observed place, String key, String owner) {
    Observed.Kind kind = place.kind();
    if (kind == null) {
      return ClassName.OBJECT;
    }
    return switch (kind) {
      case BOOLEAN -> ClassName.get(Boolean.class);
      case LONG -> ClassName.get(Long.class);
      case BIG_INTEGER -> ClassName.get(BigInteger.class);
      case DECIMAL -> ClassName.get(BigDecimal.class);
      case TEXT ->
          place.form() == TextForm.EMAIL
              ? ClassName.get(String.class).annotated(AnnotationSpec.builder(Email.class).build())
              : ClassName.get(place.form().type);
      case ARRAY ->
          ParameterizedTypeName.get(
              ClassName.get(List.class),
              type(place.items(), false, TypeNames.singular(key), owner));
      case OBJECT ->
          namedKeys(place).isEmpty()
              ? map(Observed.merged(place.fields().values()), TypeNames.singular(key), owner)
              : nest(place, key, owner);
    };
  }

  private TypeName map(Observed values, String key, String owner) {
    return ParameterizedTypeName.get(
        ClassName.get(Map.class), ClassName.get(String.class), type(values, false, key, owner));
  }

  private TypeName nest(Observed object, String key, String owner) {
    String name = typeNames.claim(key, owner);
    int beforeItsOwn = nested.size();
    nested.add(beforeItsOwn, record(name, object).build());
    return root.nestedClass(name);
  }
}
