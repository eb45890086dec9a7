package dev.assay.tests.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.tests.schema.Oracle;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The law: parsing what an encoder writes gives an equal value. */
class RoundTripTest {
  private static final int VALUES = Integer.getInteger("values", 150);

  /** JSON allows half of a surrogate pair anywhere, but Jackson refuses it in a key. */
  private static final Pattern KEY_WITH_HALF_A_PAIR =
      Pattern.compile("\\\\ud[89a-f](?:[^\"\\\\]|\\\\.)*+\":");

  private static final ObjectMapper JACKSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNumberLength(2000).build())
                  .build())
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  static Stream<Class<?>> types() {
    return Stream.concat(
        Stream.of(PresenceChange.class),
        Stream.of(Model.class, Services.class)
            .flatMap(model -> Stream.of(model.getDeclaredClasses()))
            .filter(type -> type != Model.Hex.class && type.getTypeParameters().length == 0));
  }

  private static <T> List<T> values(Class<T> type) {
    Values values = new Values(type.getName().hashCode());
    return Stream.generate(() -> values.next(type)).limit(VALUES).toList();
  }

  private static <T> void assertReadsBack(Class<T> type, T value, Input input, Object written) {
    Result<T> read = Parser.forType(type).parse(input);
    assertThat(read.issues()).as("%s", written).isEmpty();
    assertThat(Values.comparable(read.orElseThrow()))
        .as("%s", written)
        .isEqualTo(Values.comparable(value));
  }

  @ParameterizedTest
  @MethodSource("types")
  <T> void jsonAndTreesReadBack(Class<T> type) {
    Encoder<T> encoder = Encoder.forType(type);
    for (T value : values(type)) {
      for (Encoder<T> variant : List.of(encoder, encoder.pretty().withNulls())) {
        String json = variant.toJson(value);
        assertThat(variant.toJsonBytes(value)).isEqualTo(json.getBytes(UTF_8));
        assertReadsBack(type, value, Input.json(json.getBytes(UTF_8)), json);
        assertReadsBack(type, value, Input.of(variant.toTree(value)), json);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  <T> void flatFormsReadBackOrAreRefused(Class<T> type) {
    Encoder<T> encoder = Encoder.forType(type);
    int held = 0;
    for (T value : values(type)) {
      held += readsBack(type, value, encoder::toForm, Input::form);
      held += readsBack(type, value, encoder::toStrings, Input::strings);
    }
    // A single value has no key to stand under.
    boolean bare = type.isEnum() || type == Model.Sku.class || type == Model.Token.class;
    assertThat(held > 0).as("some value is held").isEqualTo(!bare);
  }

  private static <T, F> int readsBack(
      Class<T> type, T value, Function<T, F> write, Function<F, Input> read) {
    F flat;
    try {
      flat = write.apply(value);
    } catch (IllegalArgumentException refused) {
      assertThat(refused).hasMessageEndingWith("cannot hold");
      return 0;
    }
    assertReadsBack(type, value, read.apply(flat), flat);
    return 1;
  }

  @ParameterizedTest
  @MethodSource("types")
  <T> void jacksonReadsTheSameTreeAndTheSchemaHolds(Class<T> type) throws IOException {
    Encoder<T> plain = Encoder.forType(type);
    List<T> values = values(type).subList(0, VALUES / 3);
    for (Encoder<T> encoder :
        List.of(plain, plain.withNulls(), plain.redacted(), plain.withoutSecrets().pretty())) {
      assertThat(Oracle.META.faults(encoder.jsonSchema())).isEmpty();
      Oracle schema = Oracle.of(encoder.jsonSchema());
      for (T value : values) {
        String json = encoder.toJson(value);
        if (KEY_WITH_HALF_A_PAIR.matcher(json).find()) {
          continue;
        }
        assertThat(byValue(JACKSON.readValue(json.getBytes(UTF_8), Object.class)))
            .as(json)
            .isEqualTo(byValue(encoder.toTree(value)));
        // The validator takes no number of so many digits.
        if (!json.matches("(?s).*(\\d{300}|E\\+\\d{3}).*")) {
          assertThat(schema.faults(json)).as(json).isEmpty();
        }
      }
    }
  }

  private static Object byValue(Object tree) {
    if (tree instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, value) -> copy.put(key, byValue(value)));
      return copy;
    } else if (tree instanceof List<?> items) {
      return items.stream().map(RoundTripTest::byValue).toList();
    } else if (tree instanceof RawJson raw) {
      return byValue(Parser.forType(Object.class).parse(raw.input()).orElseThrow());
    }
    return tree instanceof Number ? new BigDecimal(tree.toString()).stripTrailingZeros() : tree;
  }
}
