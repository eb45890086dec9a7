package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.coerced;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Patch;
import dev.assay.Primitives;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Cidr;
import dev.assay.annotations.Coerce;
import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Required;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unique;
import dev.assay.annotations.Unknown;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
  @Parseable(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
  record Person(
      @Size(min = 2) String firstName,
      @Name("e-mail") @Alias("mail") @Nullable @Email String email,
      @Default("18") @Min(18) int age,
      @Default("[]") List<Pet> pets) {
    record Pet(@NotBlank String petName) {}
  }

  @Parseable
  record Presence(
      Optional<@Min(1) Integer> optional,
      @Required @Nullable String nullable,
      OptionalLong count,
      Patch<@NullIf("-") Optional<String>> patch,
      @Default(" 2024-01-31") LocalDate day,
      @Default(" Hi ") @Trim Optional<String> greeting) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'first_name':'Al'} | Person[firstName=Al, email=null, age=18, pets=[]]
          {'pets':[{'pet_name':'x'}],'mail':'a@b.cd','first\\u005fname':'Al'} | Person[firstName=Al, email=a@b.cd, age=18, pets=[Pet[petName=x]]]
          {'age':3,'mail':'x','pets':[{},{'pet_name':' '}]} | age:too_small mail:invalid_format pets[0].pet_name:required pets[1].pet_name:invalid_format first_name:required
          {'first_name':'Al','age':null} | age:required
          {'first_name':'Al','first_name':{}} | first_name:duplicate
          {'first_name':'Al','e-mail':null,'mail':null} | mail:duplicate
          {'first_name':'Al','pets':[{'pet_name':'x','a.b':1}]} | pets[0]["a.b"]:unknown_field
          {'first_nam':'Al','first_names':'Al'} | first_nam:unknown_field first_names:unknown_field first_name:required
          [] | :invalid_type
          null | :required
          """)
  void reportsEverythingInInputOrder(String json, String expected) {
    assertThat(strict(Person.class, json)).isEqualTo(expected);
  }

  @Test
  void absentNullAndDefault() {
    assertThat(strict(Presence.class, "{'nullable':null}"))
        .isEqualTo(
            "Presence[optional=Optional.empty, nullable=null, count=OptionalLong.empty, patch=Patch.absent, day=2024-01-31, greeting=Optional[Hi]]");
    assertThat(
            coerced(
                Presence.class,
                "{'optional':' ','nullable':'','count':'3','patch':' - ','greeting':null}"))
        .isEqualTo(
            "Presence[optional=Optional.empty, nullable=, count=OptionalLong[3], patch=Patch[Optional.empty], day=2024-01-31, greeting=Optional.empty]");
    assertThat(strict(Presence.class, "{'optional':0,'day':null}"))
        .isEqualTo("optional:too_small day:required nullable:required");
  }

  @Test
  void theValidatorUsesTheNamesOfTheInput() {
    Person person = new Person(null, "x", 3, Arrays.asList(new Person.Pet(""), null));
    String expected =
        "first_name:required e-mail:invalid_format age:too_small pets[0].pet_name:invalid_format pets[1]:required";
    assertThat(outcome(Parsers.validate(person))).isEqualTo(expected);
    assertThat(outcome(Parsers.parse(Person.class, Input.of(person)))).isEqualTo(expected);
    assertThat(outcome(Parsers.validate(null))).isEqualTo(":required");
  }

  record Row(String first_name, Optional<Integer> age, Patch<String> mail) {}

  @Test
  void anotherRecordInATreeIsReadByItsComponents() {
    assertThat(
            outcome(
                Parsers.parse(
                    Person.class, Input.of(new Row("Al", Optional.of(20), Patch.absent())))))
        .isEqualTo("Person[firstName=Al, email=null, age=20, pets=[]]");
  }

  @Parseable
  @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
  record Containers(
      @Default("[]") @Size(max = 2) Set<BigDecimal> set,
      @Default("[]") @Unique Set<String> unique,
      @Default("[]") @Size(max = 1) List<String>[] lists,
      @Default("{}") Map<@Min(1) Integer, List<@Nullable String>> map) {}

  @Test
  void containers() {
    Containers read =
        Parsers.parse(Containers.class, json("{'set':[2,1.0,1.00],'map':{'2':[null],'1':[]}}"))
            .orElseThrow();
    assertThat(read.set()).hasToString("[2, 1.0]").isUnmodifiable();
    assertThat(read.map()).hasToString("{2=[null], 1=[]}").isUnmodifiable();
    assertThat(
            strict(Containers.class, "{'set':[1,true,true],'unique':['a','a'],'lists':[[1],[]]}"))
        .isEqualTo(
            "set[1]:invalid_type set[2]:invalid_type set:too_big unique[1]:duplicate lists[0][0]:invalid_type lists:too_big");
    assertThat(strict(Containers.class, "{'map':{'0':[],'1':[],'01':[],'x':1}}"))
        .isEqualTo("map.0:too_small map.01:duplicate map.x:invalid_format map.x:invalid_type");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 10, 11, 50})
  void listsOfAnyLengthAreUnmodifiableAndOwnTheirItems(int length) {
    List<Integer> numbers = IntStream.range(0, length).boxed().toList();
    List<List<Integer>> read =
        Primitives.int32().list().list().parse(json("[" + numbers + ",[7]]")).orElseThrow();
    assertThat(read).containsExactly(numbers, List.of(7));
    assertThat(read.get(0)).isUnmodifiable();
  }

  @Parseable
  record Twins(
      @Size(min = 1, max = 2) String narrow,
      @Size(min = 1, max = 9) @Alias("\u2028\"") String wide) {}

  @Test
  void rulesThatDifferOnlyAtTheEndStayApart() {
    assertThat(strict(Twins.class, "{'narrow':'abc','\u2028\\'':'abc'}"))
        .isEqualTo("narrow:too_big");
  }

  @Parseable
  record LongKeys(
      int abcdefg,
      int abcdefgh,
      int abcdefghijklmno,
      int abcdefghijklmnop,
      int abcdefghijklmnopq,
      int abcdefghijklmnopr) {}

  @Test
  void keysThatShareTheirFirstBytesAreToldApart() {
    assertThat(
            strict(
                LongKeys.class,
                "{'abcdefghijklmnopr':6,'abcdefghijklmnops':0,'abcdefghijklmnopq':5,'abcdefghijklmnop':4,'abcdefghijklmno':3,'abcdefgh':2,'abcdef':0,'abcdefg':1}"))
        .isEqualTo(new LongKeys(1, 2, 3, 4, 5, 6).toString());
  }

  @Parseable
  record Loose(@Coerce Inner inner, int strict) {
    record Inner(int n) {}
  }

  @Test
  void coercionCoversWhatIsUnderItAndNoMore() {
    assertThat(strict(Loose.class, "{'inner':{'n':'1'},'strict':'2'}"))
        .isEqualTo("strict:invalid_type");
  }

  @Parseable
  record Slots<T>(@Name("first-one") Optional<T> first, @Nullable T second) {}

  @Parseable
  record Filled(Slots<Integer> numbers, Slots<String> texts) {}

  @Test
  void aTypeArgumentDecidesWhetherBlankIsNull() {
    assertThat(
            coerced(
                Filled.class, "{'numbers':{'first-one':'','second':' '},'texts':{'first-one':''}}"))
        .isEqualTo(
            "Filled[numbers=Slots[first=Optional.empty, second=null], texts=Slots[first=Optional[], second=null]]");
  }

  @Test
  void aGenericInstanceInATreeKeepsItsRenamedComponents() {
    Slots<Integer> slots = new Slots<>(Optional.of(1), 2);
    assertThat(RecordsTest_SlotsParser.of(Primitives.int32()).parse(Input.of(slots)).orElseThrow())
        .isEqualTo(slots);
  }

  static final class Other {
    @Target(ElementType.TYPE_USE)
    @interface Nullable {}
  }

  @Parseable
  @SuppressWarnings({"ArrayRecordComponent", "NullablePrimitiveArray"}) // Arrays are under test.
  record NullableArrays(
      @Other.Nullable String[] whole,
      @Nullable int[] numbers,
      @Default("[]") @Nullable String[] items) {}

  @Test
  void nullableBeforeAnArrayIsTheArraysUnlessJSpecifySaysOtherwise() {
    assertThat(Parsers.parse(NullableArrays.class, json("{'whole':null,'items':[null]}")).isOk())
        .isTrue();
    assertThat(strict(NullableArrays.class, "{'whole':[null],'items':null}"))
        .isEqualTo("whole[0]:required items:required");
  }

  @Parseable
  record Route(@Cidr(version = 4) String block, @Default("[]") @Unique List<Integer> ports) {}

  @Test
  void aBlockAsTextIsCoercedFromItsParts() {
    assertThat(coerced(Route.class, "{'block':{'ip':'10.0.0.0','prefix':8}}"))
        .isEqualTo("Route[block=10.0.0.0/8, ports=[]]");
    assertThat(coerced(Route.class, "{'block':{'ip':'10.0.0.1','prefix':8}}"))
        .isEqualTo("block:invalid_format");
  }

  @Test
  void aRepeatInAFormStandsAtItsWrittenIndex() {
    assertThat(
            outcome(
                Parsers.parse(Route.class, Input.form("block=10.0.0.0/8&ports[3]=1&ports[7]=1"))))
        .isEqualTo("ports[7]:duplicate");
  }
}
