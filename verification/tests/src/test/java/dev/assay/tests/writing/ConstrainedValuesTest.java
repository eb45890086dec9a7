package dev.assay.tests.writing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.IpNetwork;
import dev.assay.Parser;
import dev.assay.annotations.Cidr;
import dev.assay.annotations.Digits;
import dev.assay.annotations.Email;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Ip;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Round;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.ToUpperCase;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unique;
import dev.assay.annotations.Url;
import dev.assay.testing.Samples;
import dev.assay.tests.schema.Oracle;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The law and the output schema, for values that constraints and normalisers have shaped. */
class ConstrainedValuesTest {
  @Parseable(encodable = true)
  record Texts(
      @Trim @NotBlank @Size(max = 5) String name,
      @ToUpperCase @Matches("[A-Z]{2}[0-9]?") String code,
      @Trim @Email String email,
      @Url(trailingSlash = Url.Slash.ALWAYS, query = Url.Query.TRIM) URI link,
      @Phone(plus = Phone.Plus.NEVER) String phone,
      @Ip(version = 6) InetAddress address,
      @Cidr(canonicalize = true) String block,
      @Cidr(version = 4) IpNetwork network,
      @OneOf({"MONDAY"}) Model.Day day) {}

  @Parseable(encodable = true)
  record Amounts(
      @Round(places = 2) @Positive @Max(99) BigDecimal price,
      @Round @MultipleOf(5) int count,
      @Digits(integer = 3, fraction = 1) double level,
      @Max(0.3) float share) {}

  @Parseable(encodable = true)
  @ExactlyOne({"key", "name"})
  record Groups(
      @Size(min = 1, max = 2) Set<Integer> set,
      @Size(min = 2) @Unique List<Model.Token> tokens,
      @Secret Optional<String> key,
      Optional<String> name) {}

  @ParameterizedTest
  @ValueSource(classes = {Texts.class, Amounts.class, Groups.class})
  <T> void readBackAndMeetTheSchema(Class<T> type) {
    Parser<T> parser = Parser.forType(type);
    Encoder<T> plain = Encoder.forType(type);
    List<T> values = Samples.of(parser).valid(1).limit(100).toList();
    for (T value : values) {
      assertThat(parser.parse(Input.json(plain.toJson(value))).orElseThrow()).isEqualTo(value);
    }
    for (Encoder<T> encoder :
        List.of(plain, plain.withNulls(), plain.redacted(), plain.withoutSecrets())) {
      Oracle schema = Oracle.of(encoder.jsonSchema());
      values.stream()
          .map(encoder::toJson)
          .forEach(json -> assertThat(schema.faults(json)).as(json).isEmpty());
    }
  }
}
