package dev.assay.tests.writing;

import static dev.assay.tests.writing.EncoderTest.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Coerce;
import dev.assay.annotations.Default;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Round;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.ToLowerCase;
import dev.assay.annotations.Trim;
import dev.assay.tests.schema.Oracle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputSchemaTest {
  @Parseable(encodable = true)
  record Account(
      @Alias("login") @Trim @ToLowerCase @Size(max = 3) @Matches("[a-z]+") String name,
      @Round @Max(9) int level,
      @Coerce @Default("5") int seats,
      @NullIf("-") Optional<Model.Day> day,
      @Size(max = 1) Set<Integer> ids,
      @Secret String key) {}

  private static final Encoder<Account> ENCODER = Parsers.encoder(Account.class);
  private static final String WRITTEN =
      "{'name':'ada','level':1,'seats':5,'day':'MONDAY','ids':[1],'key':'k'}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`'name'`|`'login'`",
        "`'ada'`|`' ada'`",
        "`'ada'`|`'ADA'`",
        "`'level':1`|`'level':9.2`",
        "`'seats':5,`|``",
        "`'seats':5`|`'seats':'5'`",
        "`'MONDAY'`|`'-'`",
        "`'MONDAY'`|`'free'`",
        "`[1]`|`[1,1]`"
      })
  void whatIsOnlyReadIsNotDescribed(String written, String read) {
    String input = json(WRITTEN.replace(written, read));
    Account account = Parsers.parse(Account.class, Input.json(input)).orElseThrow();
    Oracle schema = Oracle.of(ENCODER.jsonSchema());
    assertThat(schema.faults(input)).isNotEmpty();
    assertThat(schema.faults(ENCODER.toJson(account))).isEmpty();
  }

  @Parseable(encodable = true)
  record Sealed(@JsonText List<@Secret String> keys) {}

  @Test
  void jsonTextOfSecretsMayBeLeftOut() {
    Encoder<Sealed> encoder = Parsers.encoder(Sealed.class).withoutSecrets();
    assertThat(encoder.toJson(new Sealed(List.of("k")))).isEqualTo("{}");
    assertThat(Oracle.of(encoder.jsonSchema()).faults("{}")).isEmpty();
  }

  @Secret
  @Parseable(encodable = true)
  record Token(String text) {}

  @Parseable(encodable = true)
  record Slots(List<Optional<Token>> tokens) {}

  @Test
  void anEmptySecretIsRedactedAsNull() {
    Encoder<Slots> encoder = Parsers.encoder(Slots.class).redacted();
    String written = encoder.toJson(new Slots(List.of(Optional.empty())));
    assertThat(written).isEqualTo(json("{'tokens':[null]}"));
    assertThat(Oracle.of(encoder.jsonSchema()).faults(written)).isEmpty();
  }

  @Test
  void settingsShow() {
    assertThat(ENCODER.jsonSchema()).contains("\"key\"").doesNotContain("writeOnly");
    assertThat(ENCODER.withoutSecrets().jsonSchema()).doesNotContain("\"key\"");
    assertThat(Oracle.of(ENCODER.redacted().jsonSchema()).faults(json(WRITTEN)))
        .singleElement()
        .asString()
        .contains("key");
    assertThat(
            Oracle.of(ENCODER.withNulls().jsonSchema())
                .faults(json(WRITTEN.replace("'day':'MONDAY',", ""))))
        .singleElement()
        .asString()
        .contains("day");
  }
}
