package dev.assay.tests.schema;

import static dev.assay.tests.schema.Json.at;
import static dev.assay.tests.schema.Json.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.annotations.*;
import dev.assay.annotations.Example;
import dev.assay.annotations.Parseable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a validator's verdict does not show: names, layout and annotations. */
class KeywordsTest {
  @Parseable
  record Defaults(
      @Default(" 010 ") int number,
      @Default("yes") boolean flag,
      @Default("007") String text,
      @Default("Dark Blue") Exact.Color color,
      @Default("30s") Duration timeout,
      @Default("3") Loose.Count count,
      @Default("{\"$ref\": 0}") Map<String, Integer> json,
      @Example({"1.50", "2"}) Optional<Double> real) {}

  @Parseable
  record Secrets(
      @Secret @Default("hunter2") String password,
      @Default("[\"hunter2\"]") List<@Secret String> keys,
      @Default("hunter2") Token token,
      @Default("{\"pin\": \"hunter2\"}") Card card,
      @Flatten @Secret Login login) {
    @Secret
    @Parseable(shape = Shape.VALUE)
    record Token(String value) {}

    record Card(@Secret String pin) {}

    record Login(@Default("hunter2") String phrase) {}
  }

  @Parseable
  record Vault<T>(
      @Default("\"hunter1\"") T bare,
      @Default("\"hunter2\"") Optional<T> optional,
      @Default("[\"hunter3\"]") List<T> list,
      @Default("{\"key\": [\"hunter4\"]}") Map<String, List<T>> map,
      @Default("{\"item\": \"hunter5\"}") Cell<T> cell,
      @Default("[]") List<T> none,
      @Default("{\"item\": 7}") Cell<Integer> open) {
    record Cell<U>(U item) {}
  }

  @Parseable
  record Vaults(
      Vault<Secrets.Token> tokens, Vault<Vaults.Wrapped> wrapped, Vault<@Secret String> texts) {
    @Parseable(shape = Shape.VALUE)
    record Wrapped(Secrets.Token token) {}
  }

  @Parseable
  @Meta(key = "x-owner", value = "7")
  @Example("{\"old\": 1}")
  record Annotated(
      @Meta(key = "deprecated", value = "true") @Description("Gone soon.")
          Optional<Loose.Count> old) {}

  @Parseable
  record Twins(Left left, Right right) {
    record Left(Left.Item item) {
      record Item(int number) {}
    }

    record Right(Right.Item item) {
      record Item(String text) {}
    }
  }

  @Parseable
  record Formats(
      @Email String email,
      @Hostname String hostname,
      @Uuid String uuid,
      @Ip(version = 4) String ipv4,
      @Ip(version = 6) String ipv6,
      @Url String uri) {}

  @Parseable
  record Repeats(
      @Unique List<List<String>> plain,
      @Unique List<List<Loose.Count>> records,
      @Unique Set<String> set) {}

  private static List<?> definitions(Parser<?> parser) {
    return List.copyOf(((Map<?, ?>) at(parser, "$defs")).keySet());
  }

  private static List<?> definitions(Class<?> type) {
    return definitions(Parser.forType(type));
  }

  private static Object property(Class<?> type, String name, String keyword) {
    return at(Parser.forType(type), "properties", name, keyword);
  }

  @Test
  void formatsHaveTheirStandardNames() {
    for (String format : List.of("email", "hostname", "uuid", "ipv4", "ipv6", "uri")) {
      assertEquals(format, property(Formats.class, format, "format"));
    }
  }

  @Test
  void itemsAreUniqueOnlyWhereEqualInputGivesEqualValues() {
    assertEquals(true, property(Repeats.class, "plain", "uniqueItems"));
    assertNull(property(Repeats.class, "records", "uniqueItems"));
    assertNull(property(Repeats.class, "set", "uniqueItems"));
  }

  @Test
  void defaultsAreWhatStrictJsonWouldHold() {
    assertEquals(10L, property(Defaults.class, "number", "default"));
    assertEquals(true, property(Defaults.class, "flag", "default"));
    assertEquals("007", property(Defaults.class, "text", "default"));
    assertEquals("dark-blue", property(Defaults.class, "color", "default"));
    assertEquals("PT30S", property(Defaults.class, "timeout", "default"));
    assertEquals(3L, property(Defaults.class, "count", "default"));
    assertEquals(read("{'$ref': 0}"), property(Defaults.class, "json", "default"));
    assertEquals(read("[1.50, 2]"), property(Defaults.class, "real", "examples"));
    assertNull(at(Parser.forType(Defaults.class), "required"));
  }

  @Test
  void noDefaultSpellsOutASecret() {
    Parser<Secrets> parser = Parser.forType(Secrets.class);
    assertFalse(parser.jsonSchema().contains("hunter2"), parser.jsonSchema());
    assertEquals(true, property(Secrets.class, "password", "writeOnly"));
    assertEquals(true, property(Secrets.class, "phrase", "writeOnly"));
    assertEquals(true, at(parser, "$defs", "Token", "writeOnly"));
  }

  @Test
  void noDefaultSpellsOutASecretTypeArgument() {
    Parser<Vaults> parser = Parser.forType(Vaults.class);
    assertFalse(parser.jsonSchema().contains("hunter"), parser.jsonSchema());
    assertFalse(parser.describe().contains("hunter"), parser.describe());
    assertEquals(List.of(), at(parser, "$defs", "Vault_Token", "properties", "none", "default"));
    assertEquals(
        read("{'item': 7}"), at(parser, "$defs", "Vault_Token", "properties", "open", "default"));
  }

  @Test
  void annotationsStandOutsideTheChoiceOfNull() {
    Parser<Annotated> parser = Parser.forType(Annotated.class);
    assertEquals(
        read(
            """
            {'description': 'Gone soon.', 'deprecated': true,
             'anyOf': [{'$ref': '#/$defs/Count'}, {'type': 'null'}]}"""),
        at(parser, "properties", "old"));
    assertEquals("7", at(parser, "x-owner"));
    assertEquals(read("[{'old': 1}]"), at(parser, "examples"));
    assertEquals(List.of(), Oracle.META.faults(parser.jsonSchema()));
  }

  @Test
  void nullJoinsTheTypeAndTheAllowedValues() {
    assertEquals(read("['string', 'null']"), property(Exact.Absences.class, "twoPatterns", "type"));
    assertEquals(read("['on', null]"), property(Exact.Absences.class, "literal", "enum"));
  }

  @Test
  void eachInstantiationAndEachNamesakeHasItsOwnDefinition() {
    assertEquals(List.of("Left", "Item", "Right", "Right.Item"), definitions(Twins.class));
    assertEquals(
        List.of(
            "Page_Sku",
            "Sku",
            "Page_integer",
            "Page_Page_Page_string",
            "Page_Page_string",
            "Page_string"),
        definitions(Exact.Pages.class));
    assertEquals(List.of("Pet", "Dog", "Cat", "Pet.Dog"), definitions(Exact.Kennel.class));
    assertEquals(
        List.of("CountCoerced", "Count"), definitions(Loose.PartlyCoerced.class).subList(0, 2));
  }

  @Test
  void argumentsThatGrowForEverAreCutOff() {
    assertEquals(3, definitions(Loose_NestParser.of(Primitives.int32())).size());
  }

  @Test
  void anIgnoredKeyIsNamedOnlyWhereItWouldBeRefused() {
    assertNull(at(Parser.forType(Exact.Account.class), "properties", "hash"));
    assertEquals("Ignored.", property(Exact.Session.class, "my_hash", "description"));
  }

  @Test
  void referencesAreUris() {
    assertEquals("#/$defs/In%24Cents", property(Exact.Odd.class, "size", "$ref"));
    assertEquals(read("{'$ref': '#'}"), property(Exact.Tree.class, "children", "items"));
  }

  @Test
  void aDiscriminatorMapsEveryTag() {
    Parser<?> parser = Parser.forType(Exact.Pet.class);
    assertEquals(
        read("{'dog': '#/$defs/Dog', 'hound': '#/$defs/Dog', 'cat': '#/$defs/Cat'}"),
        at(parser, "discriminator", "mapping"));
    assertEquals(read("['type', 'friends']"), at(parser, "$defs", "Cat", "required"));
  }

  @Test
  void aDateInAnotherPatternHasNoFormat() {
    assertEquals("date", property(Loose.Times.class, "date", "format"));
    assertEquals("date-time", property(Loose.Times.class, "instant", "format"));
    assertNull(property(Loose.Times.class, "german", "format"));
  }

  @Test
  void aTransformerIsDescribedByItsWire() {
    assertEquals(
        read("{'type': 'string', 'maxLength': 5}"),
        at(Parser.forType(Loose.Custom.class), "properties", "length"));
  }

  @Parseable
  record Setting<T>(@Example({"\"1\"", "\"many\""}) T value) {}

  private static Object examplesOf(Parser<?> argument) {
    return at(KeywordsTest_SettingParser.of(argument), "properties", "value", "examples");
  }

  @Test
  void examplesTakeTheTypeOfTheArgumentWhereTheyCan() {
    assertEquals(read("[1, 'many']"), examplesOf(Primitives.int32()));
    assertEquals(read("[true, 'many']"), examplesOf(Primitives.bool()));
    assertEquals(read("['1', 'many']"), examplesOf(Primitives.string()));
  }

  @Test
  void alternativesAndNullJoinOneChoice() {
    Parser<Object> either = Primitives.bool().<Object>map(flag -> flag).or(Primitives.uuid());
    assertEquals(
        read("[{'type': 'boolean'}, {'type': 'string', 'format': 'uuid'}, {'type': 'null'}]"),
        at(either.optional(), "anyOf"));
  }

  @Test
  void anEnumWithoutARecordListsItsNames() {
    assertEquals(
        read("['RED', 'dark-blue', 'navy']"), at(Parser.forType(Exact.Color.class), "enum"));
    assertEquals(read("['AM', 'PM']"), at(Parser.forType(Half.class), "enum"));
  }

  enum Half {
    AM,
    PM
  }

  @Parseable(discriminator = "version")
  sealed interface Versioned {
    @Name("1")
    record First() implements Versioned {}
  }

  @Parseable
  record Lenient(@Coerce Versioned body) {}

  @Test
  void aCoercedTagMayBeANumber() {
    assertThat(Parser.forType(Lenient.class).jsonSchema().replaceAll("\\s", ""))
        .contains("\"version\":{\"type\":[\"string\",\"number\",\"boolean\"]");
  }
}
