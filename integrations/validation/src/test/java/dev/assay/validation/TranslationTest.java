package dev.assay.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hibernate.validator.constraints.CodePointLength;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.hibernate.validator.constraints.UUID;
import org.hibernate.validator.constraints.UniqueElements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** Annotations that become Assay's own, held against what Jackson and Hibernate Validator do. */
class TranslationTest {
  private static final ObjectMapper JACKSON =
      JsonMapper.builder().enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE).build();
  private static final jakarta.validation.Validator HIBERNATE =
      Validation.buildDefaultValidatorFactory().getValidator();

  enum Platform {
    IOS,
    @JsonEnumDefaultValue
    UNKNOWN
  }

  enum Size3 {
    SMALL,
    LARGE;

    @JsonValue
    int code() {
      return this == SMALL ? 10 : 20;
    }
  }

  enum State {
    OPEN;

    @JsonValue
    String code() {
      return "open";
    }

    @JsonCreator
    static State of(String code) {
      return valueOf(code.toUpperCase(Locale.ROOT));
    }
  }

  @Parseable(nullable = true)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(
        value = Payment.Card.class,
        names = {"card", "visa"}),
    @JsonSubTypes.Type(Payment.Cash.class)
  })
  sealed interface Payment {
    record Card(@Size(min = 4) String digits) implements Payment {}

    @JsonTypeName("cash")
    record Cash() implements Payment {}
  }

  @Parseable(nullable = true)
  record Mapped(
      @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
      @JsonFormat(shape = JsonFormat.Shape.STRING) Long id,
      Platform platform,
      List<Size3> sizes,
      State state,
      @Valid Iban iban,
      @Valid Payment payment,
      @Length(min = 2, max = 3) String code,
      @Range(min = 1, max = 5) Integer stars,
      @URL String site,
      @UUID String token,
      @UniqueElements List<Integer> ids,
      @CodePointLength(max = 1) String initial) {
    record Iban(@JsonValue @Pattern(regexp = "[A-Z]+") String text) {
      @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
      static Iban of(String text) {
        return new Iban(text.toUpperCase(Locale.ROOT));
      }
    }

    @JsonIgnore
    @AssertTrue(message = "needs a day")
    boolean isDated() {
      return id == null || day != null;
    }
  }

  @Parseable(nullable = true)
  record Place(@JsonUnwrapped(prefix = "at_") @Valid Position position) {
    record Position(@NotNull Integer lat) {}
  }

  @Parseable(nullable = true)
  record Event(String name, @JsonAnySetter Map<String, String> extras) {}

  @Parseable(nullable = true)
  record Tidy(
      @NotNull @Email String email, @NotNull List<@NotBlank String> lists, @Max(9) int age) {
    Tidy {
      email = email.strip();
      lists = lists == null ? List.of() : lists;
    }
  }

  @Parseable(nullable = true)
  record Outer(List<@Valid Tidy> all) {}

  @Parseable(nullable = true)
  record Worded(
      @Size(max = 2, message = "${validatedValue} is over {max}") String text,
      @Secret @Size(max = 2, message = "not ${validatedValue}") String pin) {}

  @Parseable(encodable = true)
  record Written(State state, Size3 size) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'day':'24.12.2030','id':'9007199254740993'}",
        "{'day':'2030-12-24'}",
        "{'id':1}",
        "{'platform':'TV'}",
        "{'sizes':[10,20]}",
        "{'sizes':[1]}",
        "{'state':'Open'}",
        "{'state':'lost'}",
        "{'iban':'de'}",
        "{'iban':'d3'}",
        "{'payment':{'type':'visa','digits':'1234'}}",
        "{'payment':{'type':'cash'}}",
        "{'payment':{'type':'Card'}}",
        "{'payment':{'type':'card','digits':'1'}}",
        "{'code':'ab','stars':5,'ids':[1,2],'initial':'😀'}",
        "{'code':'a'}",
        "{'stars':0}",
        "{'stars':6}",
        "{'ids':[1,1]}",
        "{'initial':'ab'}",
        "{'site':'http://a b'}",
        "{'site':''}",
        "{'site':'ftp://u:p@a.example:21/x?y'}",
        "{'site':'a.example'}",
        "{'site':'http://a.example:x/'}",
        "{'site':'gopher://a.example'}",
        "{'token':'0b9f6f0e-3c1d-4f6a-9a51-0d5c2f7e8a11'}",
        "{'token':'0B9F6F0E-3C1D-4F6A-9A51-0D5C2F7E8A11'}",
        "{'token':''}"
      })
  void valuesAreReadAndCheckedAlike(String json) {
    assertAlike(Mapped.class, json);
  }

  @Parseable(nullable = true)
  record Renamed(@JsonSetter("other_name") String name) {}

  @Parseable(nullable = true)
  record Guarded(@Size(max = 3) String name, @dev.assay.annotations.Max(10) int count) {
    Guarded {
      name = name.strip();
      assertThat(count).isLessThanOrEqualTo(10);
    }
  }

  @Test
  void aConstructorNeverSeesWhatAssaysOwnRulesRefuse() {
    assertThat(parse(Guarded.class, "{'name':'long','count':99}").issues().summary())
        .containsOnlyKeys("count", "name");
  }

  @Parseable(nullable = true)
  record Sized(@Size(max = 3) String name, @Max(10) int count) {
    Sized {
      name = name.strip();
      assertThat(count).isLessThanOrEqualTo(10);
    }
  }

  @Parseable(nullable = false)
  record Hashed(@Size(min = 8) String password) {
    Hashed {
      password = "hash of " + password;
    }
  }

  @Test
  void aConstructorSeesARefusedValueOnlyIfItMayMendIt() {
    assertThat(parse(Sized.class, "{'name':'a','count':99}").issues().summary())
        .containsOnlyKeys("count");
  }

  @Parseable(nullable = true)
  record ByField(@Size(max = 3) String name, @Max(10) int count) {
    ByField(String name, int count) {
      this.name = name.strip();
      this.count = count;
      assertThat(this.count).isLessThanOrEqualTo(10);
    }
  }

  @Parseable(nullable = true)
  record ByMethod(@Size(max = 3) String name, @Max(10) int count) {
    ByMethod(String name, int count) {
      this.name = name.strip();
      this.count = count;
      verify();
    }

    private void verify() {
      assertThat(count).isLessThanOrEqualTo(10);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {ByField.class, ByMethod.class})
  void norDoesItSeeOneThroughItsFields(Class<?> type) {
    assertThat(parse(type, "{'name':'a','count':99}").issues().summary()).containsOnlyKeys("count");
  }

  @Parseable(nullable = true)
  record Filled(
      @JsonSetter(nulls = Nulls.AS_EMPTY) @NotEmpty List<String> tags,
      @JsonSetter(nulls = Nulls.AS_EMPTY) @NotBlank String note) {}

  @Test
  void anEmptyValueThatIsRefusedIsNoDefault() {
    assertThat(parse(Filled.class, "{'tags':null}").issues().summary())
        .containsOnlyKeys("tags", "note");
  }

  @Parseable(nullable = true)
  record Bounded(
      @JsonSetter(nulls = Nulls.AS_EMPTY) @Size(min = 1) List<String> tags,
      @JsonSetter(nulls = Nulls.AS_EMPTY) @Size(min = 1) String note,
      @JsonSetter(nulls = Nulls.AS_EMPTY) @Min(1) int count,
      @JsonSetter(nulls = Nulls.AS_EMPTY) @Size(max = 1) List<String> few) {}

  /** Its constraints wait for the constructor. */
  @Parseable(nullable = true)
  record Copied(@JsonSetter(nulls = Nulls.AS_EMPTY) @Size(min = 1) List<String> tags) {
    Copied {
      tags = List.copyOf(tags);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'tags':null,'note':null,'count':null,'few':null}"})
  void anEmptyValueIsCheckedLikeInput(String json) {
    assertAlike(Bounded.class, json);
    assertThat(parse(Bounded.class, json).issues())
        .extracting(issue -> issue.path() + " " + issue.code())
        .containsExactly("tags too_small", "note too_small", "count too_small");
    assertThat(parse(Copied.class, json).issues())
        .extracting(issue -> issue.path() + " " + issue.code())
        .containsExactly("tags too_small");
  }

  @Test
  void anEmptyValueThatPassesIsUsed() {
    assertThat(parse(Bounded.class, "{'tags':['a'],'note':'b','count':1,'few':null}").orElseThrow())
        .isEqualTo(new Bounded(List.of("a"), "b", 1, List.of()));
  }

  @Test
  void aSchemaOffersNoDefaultThatMayBeRefused() {
    assertThat(Parser.forType(Bounded.class).jsonSchema()).doesNotContain("\"default\"");
  }

  @Parseable(nullable = true)
  record Demanded(
      @JsonProperty(required = true) @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> tags,
      @JsonProperty(required = true) @JsonSetter(nulls = Nulls.AS_EMPTY) int count) {}

  @ParameterizedTest
  @ValueSource(strings = {"{'tags':null,'count':null}", "{'tags':['a']}", "{'count':1}"})
  void aRequiredKeyMayStillBeNull(String json) {
    assertAlike(Demanded.class, json);
  }

  @Test
  void withoutJakartasNullPolicyConstraintsCheckTheInput() {
    assertThat(parse(Hashed.class, "{'password':'a'}").issues().summary())
        .containsOnlyKeys("password");
  }

  @Parseable(nullable = true)
  record Nullish(
      @JsonSetter(value = "all", nulls = Nulls.AS_EMPTY) List<String> tags,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String note,
      @JsonSetter(nulls = Nulls.AS_EMPTY) Integer count,
      @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, Integer> stock,
      @JsonSetter(nulls = Nulls.SKIP) @JsonView(Nullish.class) String label,
      @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.SKIP) List<Integer> ids,
      @JsonSetter(nulls = Nulls.FAIL) String name) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name':'a'}",
        "{'name':null}",
        "{}",
        "{'name':'a','all':null,'note':null,'count':null,'stock':null,'label':null,'ids':null}",
        "{'name':'a','all':['b',null],'note':'c','count':1,'stock':{'d':2},'label':'e','ids':[1,null]}"
      })
  void nullsAreTreatedAlike(String json) {
    assertAlike(Nullish.class, json);
  }

  @Test
  void keysAreSpreadAndCollectedAlike() {
    assertAlike(Place.class, "{'at_lat':1}");
    assertAlike(Place.class, "{'lat':1}");
    assertAlike(Renamed.class, "{'other_name':'a'}");
    assertAlike(Event.class, "{'name':'a','x':'1'}");
  }

  @Test
  void constraintsSeeWhatTheConstructorMakes() {
    assertAlike(Tidy.class, "{'email':' a@b.example ','age':1}");
    assertThat(
            parse(
                    Outer.class,
                    "{'all':[{'email':' a@b.example ','age':10},{'age':10,'email':'x','lists':['']}]}")
                .issues()
                .summary()
                .keySet())
        .containsExactly("all[0].age", "all[1].age", "all[1].email", "all[1].lists[0]");
  }

  @Test
  void aConstructorThatTripsOverAnInvalidValueGivesThatIssue() {
    assertThat(parse(Tidy.class, "{'age':1,'lists':[]}").issues().summary())
        .containsOnlyKeys("email");
    assertThat(parse(Tidy.class, "{'age':1,'lists':[],'email':1}").issues())
        .extracting(Issue::code)
        .containsExactly(Issue.INVALID_TYPE);
  }

  @Test
  void aMessageRepeatsTheValueButNeverASecret() {
    assertThat(parse(Worded.class, "{'text':'{max}','pin':'hunter2'}").issues())
        .extracting(issue -> issue.message())
        .containsExactly("{max} is over 2", "not ***");
  }

  @Test
  void anEnumIsWrittenAsItsCode() {
    assertThat(Parsers.toJson(new Written(State.OPEN, Size3.LARGE)))
        .isEqualTo("{\"state\":\"open\",\"size\":20}");
    assertThat(parse(Written.class, "{'state':'open','size':1}").issues().pretty())
        .contains("10 or 20");
  }

  private static <T> Result<T> parse(Class<T> type, String json) {
    return Parsers.parse(type, Input.json(json.replace('\'', '"')));
  }

  private static <T> void assertAlike(Class<T> type, String json) {
    Optional<T> expected;
    try {
      expected =
          Optional.of(JACKSON.readValue(json.replace('\'', '"'), type))
              .filter(value -> HIBERNATE.validate(value).isEmpty());
    } catch (JacksonException refused) {
      expected = Optional.empty();
    }
    assertThat(parse(type, json).toOptional()).isEqualTo(expected);
  }
}
