package dev.assay.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DifferentialTest {
  private static final int ROUNDS = 4000;
  private static final Parser<Optional<Object>> ANY = Primitives.any().optional();
  private static final ObjectMapper JACKSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final ObjectMapper WITHOUT_DUPLICATES =
      JACKSON.copy().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  /** The grammar allows half a surrogate pair, but Jackson refuses it in a key. */
  private static final Pattern HALF_PAIR =
      Pattern.compile("(?<![^\\\\]\\\\ud83d)\\\\ud[c-f]|\\\\ud[89ab]..(?!\\\\ude00)");

  private static final Pattern NEGATIVE_ZERO = Pattern.compile("-0(?![0-9])");

  /** What Jackson read, which may be null. */
  private record Tree(Object value) {}

  /** The JDK decodes the bytes, since Jackson lets some malformed UTF-8 pass. */
  private static Optional<Tree> read(ObjectMapper mapper, byte[] bytes) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return Optional.of(new Tree(mapper.readValue(text, Object.class)));
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Object canonical(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, member) -> copy.put(key, canonical(member)));
      return List.of("object", List.copyOf(copy.entrySet()));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(DifferentialTest::canonical).toList();
    }
    return value instanceof Number number
        ? new BigDecimal(number.toString()).stripTrailingZeros()
        : value;
  }

  private static boolean has(Result<?> result, String code) {
    return result.issues().stream().anyMatch(issue -> issue.code().equals(code));
  }

  @Test
  void theReaderAgreesWithJackson() {
    Documents documents = new Documents(1);
    int accepted = 0;
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = documents.damaged(documents.value(4));
      String text = new String(bytes, UTF_8);
      if (HALF_PAIR.matcher(text).find()) {
        continue;
      }
      Result<Optional<Object>> result = ANY.parse(Input.json(bytes));
      Optional<Tree> unique = read(WITHOUT_DUPLICATES, bytes);
      if (has(result, Issue.LIMIT)) {
        assertThat(text).containsPattern("[eE][-+]?[0-9]{3}");
      } else if (unique.isPresent()) {
        accepted++;
        assertThat(result.issues()).as(text).isEmpty();
        assertThat(canonical(result.orElseThrow().orElse(null)))
            .as(text)
            .isEqualTo(canonical(unique.get().value()));
      } else {
        refused++;
        assertThat(result.issues())
            .as(text)
            .extracting(Issue::code)
            .containsOnly(read(JACKSON, bytes).isPresent() ? Issue.DUPLICATE : Issue.SYNTAX);
      }
    }
    assertThat(List.of(accepted, refused)).allMatch(count -> count > ROUNDS / 4);
  }

  @Test
  void jsonAndItsTreeGiveTheSameResult() {
    Documents documents = new Documents(2);
    int valid = 0;
    int invalid = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = documents.damaged(documents.article(round % 3));
      String text = new String(bytes, UTF_8);
      Result<Article> fromJson = Parsers.parse(Article.class, Input.json(bytes));
      if (!has(fromJson, Issue.LIMIT) && !HALF_PAIR.matcher(text).find()) {
        // A record skips what it does not know, and must still find every syntax error.
        assertThat(has(fromJson, Issue.SYNTAX)).as(text).isEqualTo(read(JACKSON, bytes).isEmpty());
      }
      Optional<Tree> tree = read(WITHOUT_DUPLICATES, bytes);
      // By design a tree has no negative zero, and its decimals are never integers.
      if (tree.isPresent()
          && !NEGATIVE_ZERO.matcher(text).find()
          && !hasDecimalId(tree.get().value())) {
        Result<Article> fromTree = Parsers.parse(Article.class, Input.of(tree.get().value()));
        assertThat(fromTree.toOptional()).as(text).isEqualTo(fromJson.toOptional());
        assertThat(fromTree.issues().summary()).as(text).isEqualTo(fromJson.issues().summary());
        valid += fromJson.isOk() ? 1 : 0;
        invalid += fromJson.isOk() ? 0 : 1;
      }
    }
    assertThat(List.of(valid, invalid)).allMatch(count -> count > ROUNDS / 40);
  }

  private static boolean hasDecimalId(Object tree) {
    return tree instanceof Map<?, ?> map
        && (map.get("id") instanceof BigDecimal || hasDecimalId(map.get("next")));
  }

  @Test
  void aStreamedArrayAgreesWithTheWholeDocument() {
    Documents documents = new Documents(3);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = documents.damaged(documents.array(3));
      String text = new String(bytes, UTF_8);
      Result<List<Optional<Object>>> whole = ANY.list().parse(Input.json(bytes));
      Result<List<Optional<Object>>> streamed =
          Result.all(ANY.parseArray(new ByteArrayInputStream(bytes)).toList());
      assertThat(streamed.toOptional()).as(text).isEqualTo(whole.toOptional());
      if (has(whole, Issue.SYNTAX)) {
        assertThat(streamed.issues())
            .as(text)
            .last()
            .extracting(Issue::code)
            .isEqualTo(Issue.SYNTAX);
      }
    }
  }
}
