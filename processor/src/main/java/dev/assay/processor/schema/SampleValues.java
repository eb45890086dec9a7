package dev.assay.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.report.JsonText;
import dev.assay.scalar.Blanks;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the text of a default or an example into the value that strict JSON would hold. Text that
 * cannot be read gives nothing; reporting it is for the checks.
 */
final class SampleValues {
  private static final Options COERCING = Options.defaults().withCoercion(true);

  private final Scope scope;

  SampleValues(Scope scope) {
    this.scope = scope;
  }

  static Optional<Object> json(String text) {
    return Primitives.any().parse(Input.json(text)).toOptional();
  }

  Optional<Object> of(TypeUse typeUse, String text) {
    return of(typeUse, text, new HashSet<>());
  }

  Optional<Object> of(Declaration declaration, String text) {
    return of(declaration, text, new HashSet<>());
  }

  private Optional<Object> of(TypeUse outer, String text, Set<ClassName> seen) {
    if (outer.isJson(text)) {
      return json(text);
    }
    TypeModel typeModel = outer.core().typeModel();
    if (typeModel instanceof TypeModel.ScalarType scalar) {
      Call<Scalar<?>> reader = outer.core().checks().reader();
      Optional<Object> usual = scalar(scalar.type(), text);
      return reader == null ? usual : inNotation(reader.invoke(), usual, text);
    }
    if (typeModel instanceof TypeModel.SequenceType list) {
      return list.separator() != null ? Optional.of(text) : of(list.item(), text, seen);
    }
    if (typeModel instanceof TypeModel.EnumType enumerated) {
      return constant(enumerated.model(), text);
    }
    Optional<Declaration> declaration =
        typeModel instanceof TypeModel.ParseableType nested && seen.add(nested.name())
            ? scope.declaration(nested.name())
            : Optional.empty();
    // The text for a compiled type gets its type when the schema is linked.
    return declaration.isPresent() ? of(declaration.get(), text, seen) : Optional.of(text);
  }

  private Optional<Object> of(Declaration declaration, String text, Set<ClassName> seen) {
    if (declaration instanceof EnumModel model) {
      return constant(model, text);
    }
    if (declaration instanceof TransformerInputModel input) {
      return of(input.input(), text, seen);
    }
    if (declaration instanceof RecordModel record && record.isBareValue()) {
      return of(record.components().get(0).typeUse(), text, seen);
    }
    // The members of an untagged union may be read from bare text.
    return json(text).or(() -> Optional.of(text).filter(bare -> declaration instanceof UnionModel));
  }

  private static Optional<Object> scalar(Class<?> type, String text) {
    if (type == String.class || type == Character.class || type == Object.class) {
      return Optional.of(text);
    }
    if (type == Boolean.class) {
      return coerced(type, text);
    }
    if (type == Duration.class) {
      boolean strict = Parser.forType(type).parse(Input.of(text)).isOk();
      return strict ? Optional.of(text) : coerced(type, text).map(Object::toString);
    }
    if (Number.class.isAssignableFrom(type)) {
      // A decimal keeps the digits as written, and takes a fraction that is yet to be rounded.
      return coerced(type, text)
          .filter(number -> type != Float.class && type != Double.class)
          .or(() -> coerced(BigDecimal.class, text));
    }
    return Blanks.isBlank(text) ? Optional.empty() : Optional.of(Blanks.trim(text));
  }

  /** A reader of its own may want a number where the type is text, or the reverse. */
  private static Optional<Object> inNotation(
      Scalar<?> reader, Optional<Object> usual, String text) {
    Parser<Object> strict = reading(reader);
    return Stream.of(usual, coerced(BigDecimal.class, text), Optional.<Object>of(Blanks.trim(text)))
        .flatMap(Optional::stream)
        .filter(value -> strict.parse(Input.json(JsonText.compact(value))).isOk())
        .findFirst()
        .or(() -> usual);
  }

  @SuppressWarnings("serial") // It never leaves this class.
  private static Parser<Object> reading(Scalar<?> reader) {
    return new BaseParser<>() {
      @Override
      public @Nullable Object read(Cursor in) {
        return reader.read(in);
      }

      @Override
      public Descriptor descriptor() {
        return reader.descriptor();
      }
    };
  }

  private static Optional<Object> coerced(Class<?> type, String text) {
    return Parser.forType(type).parse(Input.of(text), COERCING).toOptional().map(value -> value);
  }

  private static Optional<Object> constant(EnumModel model, String text) {
    List<String> keys = model.constants().stream().map(EnumModel.Constant::key).toList();
    String[][] rows =
        model.constants().stream()
            .map(constant -> constant.spellings().toArray(String[]::new))
            .toArray(String[][]::new);
    Scalar<Integer> names = Scalars.typed(Scalars.tags(rows), model.tagType().javaType());
    return reading(names)
        .parse(Input.of(text), COERCING)
        .toOptional()
        .map(index -> names.descriptor().tagValue(keys.get((Integer) index)));
  }
}
