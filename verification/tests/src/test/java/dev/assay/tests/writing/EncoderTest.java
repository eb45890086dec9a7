package dev.assay.tests.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.Encoder;
import dev.assay.Patch;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.tests.writing.Model.Address;
import dev.assay.tests.writing.Model.Page;
import dev.assay.tests.writing.Model.Pet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact text that is written, and how encoders are found. */
class EncoderTest {
  @Parseable
  record ReadOnly(int n) {}

  @Parseable(naming = Naming.KEBAB_CASE)
  enum Level {
    VERY_HIGH {}
  }

  @Parseable(encodable = true)
  @Derive(name = "AnnotatedPart", omit = "c")
  @JsonPropertyOrder(
      value = {"z", "c"},
      alphabetic = true)
  @JsonInclude(JsonInclude.Include.ALWAYS)
  record Annotated(
      @Nullable String b,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String d,
      int a,
      int c,
      @JsonProperty("z") int last,
      @JsonIgnore int hidden) {}

  /** Its components are named as the generated class's own members and variables are. */
  @Parseable(encodable = true)
  record Clashing(
      @Nullable Clashing members,
      List<String> lines,
      Optional<Clashing> value,
      int out,
      int instance) {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  @ParameterizedTest
  @CsvSource({
    "10.50,10.50",
    "1e-7,0.0000001",
    "-0.5,-0.5",
    "0.00,0.00",
    "1.5e3,1.5E+3",
    "1e-1000,1E-1000",
    "10,10"
  })
  void decimalsKeepTheirScale(BigDecimal value, String json) {
    assertThat(Encoder.forType(BigDecimal.class).toJson(value)).isEqualTo(json);
  }

  @Test
  void shortDoublesAreWrittenAsJavaPrintsThem() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextInt() / Math.pow(10, 3 + random.nextInt(7));
      assertThat(new BigDecimal(Parsers.toJson(value)))
          .isEqualByComparingTo(Double.toString(value));
    }
    assertThat(Parsers.toJson(List.of(1.0, -0.0, 0.25, 1e7, 0.1f)))
        .isEqualTo("[1.0,-0.0,0.25,1.0E7,0.1]");
  }

  @Test
  void onlyWhatJsonDemandsIsEscaped() {
    assertThat(Parsers.toJson("\"\\/\b\f\n\r\t\u001f\u007fé\u2028😀\ud83d"))
        .isEqualTo("\"\\\"\\\\/\\b\\f\\n\\r\\t\\u001f\u007fé\u2028😀\\ud83d\"");
  }

  @Test
  void aPairIsNotSplitInLongText() {
    for (int length = 4090; length < 4100; length++) {
      String text = "x".repeat(length) + "😀";
      assertThat(Parsers.toJson(text)).isEqualTo('"' + text + '"');
    }
  }

  @Test
  void timesHaveSecondsAndAFractionInThrees() {
    assertThat(
            Parsers.toJson(
                List.of(
                    LocalTime.NOON,
                    LocalTime.of(1, 2, 3, 500_000_000),
                    Instant.ofEpochSecond(0, 1000),
                    Year.of(5))))
        .isEqualTo(json("['12:00:00','01:02:03.500','1970-01-01T00:00:00.000001Z','0005']"));
  }

  @Test
  void prettyTextIsIndentedByTwoSpaces() {
    assertThat(
            Encoder.forType(Object.class)
                .pretty()
                .toJson(Map.of("a", List.of(1, List.of(), Map.of(), "b, "))))
        .isEqualTo(json("{\n  'a': [\n    1,\n    [],\n    {},\n    'b, '\n  ]\n}"));
  }

  @Test
  void aMemberHasItsTagOnlyAsPartOfItsUnion() {
    Pet.Wild.Fox fox = new Pet.Wild.Fox(Map.of("age", 2));
    assertThat(Parsers.toJson(fox)).isEqualTo(json("{'type':'fox','age':2}"));
    assertThat(Parsers.toJson(List.of(fox))).isEqualTo(json("[{'type':'fox','age':2}]"));
    assertThat(Parsers.encoder(Pet.Wild.Fox.class).toJson(fox)).isEqualTo(json("{'age':2}"));
  }

  @Test
  void genericsAreFoundByTypeOrWrittenByClass() {
    Page<Address> page =
        new Page<>(List.of(new Address("Oslo", Optional.of("1"))), Optional.empty());
    String json = json("{'items':[{'city':'Oslo','post_code':'1'}]}");
    assertThat(Model_PageEncoder.of(Model_AddressEncoder.INSTANCE).toJson(page)).isEqualTo(json);
    assertThat(Parsers.toJson(page)).isEqualTo(json);
    assertThat(
            encoder(new TypeReference<Map<Level, Optional<Page<Address>>>>() {})
                .toJson(Map.of(Level.VERY_HIGH, Optional.of(page))))
        .isEqualTo("{\"very-high\":" + json + "}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Encoder.forType(Page.class))
        .withMessageContaining("type arguments");
  }

  @SuppressWarnings("unchecked")
  private static <T> Encoder<T> encoder(TypeReference<T> type) {
    return (Encoder<T>) Encoder.forType(type.getType());
  }

  @Test
  void aTypeWithoutAnEncoderIsToldHowToGetOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parsers.encoder(ReadOnly.class))
        .withMessageContainingAll("ReadOnly", "encodable = true");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parsers.toJson(new ReadOnly(1)))
        .withMessageContaining("encodable = true");
  }

  @Test
  void jacksonsAnnotationsGiveJacksonsText() throws Exception {
    Annotated value = new Annotated(null, null, 1, 2, 3, 4);
    assertThat(Parsers.toJson(value))
        .isEqualTo(json("{'z':3,'c':2,'a':1,'b':null}"))
        .isEqualTo(new ObjectMapper().writeValueAsString(value));
    assertThat(Parsers.toJson(new AnnotatedPart(null, null, 1, 3, 4)))
        .isEqualTo(json("{'z':3,'a':1,'b':null}"));
  }

  @Test
  void aDerivedPatchWritesOnlyWhatItChanges() {
    PresenceChange change =
        new PresenceChange(
            Patch.of(Optional.empty()),
            Patch.of(1),
            Patch.absent(),
            Patch.absent(),
            Patch.absent(),
            Patch.absent(),
            Patch.absent(),
            Patch.absent(),
            Patch.absent());
    assertThat(Parsers.encoder(PresenceChange.class).withNulls().toJson(change))
        .isEqualTo(json("{'optional':null,'nullable':1}"));
    assertThat(Parsers.encoder(PresenceChange.class).toForm(change))
        .isEqualTo("optional=&nullable=1");
  }

  @Test
  void flatFormsUseTheUsualSpellings() {
    Model.Tree tree = new Model.Tree(1, List.of(new Model.Tree(2, List.of())));
    assertThat(Model_TreeEncoder.INSTANCE.toForm(tree)).isEqualTo("size=1&children%5B0%5D.size=2");
    Encoder<Page<String>> pages = Model_PageEncoder.of(Encoder.forType(String.class));
    Page<String> page = new Page<>(List.of("a b", "é"), Optional.empty());
    assertThat(pages.toForm(page)).isEqualTo("items=a+b&items=%C3%A9");
    assertThat(pages.toStrings(page)).isEqualTo(Map.of("items", "a b,é"));
    assertThat(pages.toStrings(new Page<>(List.of("a,b"), Optional.empty())))
        .isEqualTo(Map.of("items.0", "a,b"));
  }

  @Test
  void encodersAreSerializable() throws Exception {
    assertThat(copy(Model_AddressEncoder.INSTANCE)).isSameAs(Model_AddressEncoder.INSTANCE);
    Encoder<List<Page<Level>>> encoder =
        Model_PageEncoder.of(Encoder.forType(Level.class)).withNulls().list();
    assertThat(
            copy(encoder).toJson(List.of(new Page<>(List.of(Level.VERY_HIGH), Optional.empty()))))
        .isEqualTo(json("[{'items':['very-high'],'first':null}]"));
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private static <T> T copy(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void threadsShareNoBuffer() {
    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .filter(
                    n -> !Parsers.toJson(List.of(n, "n" + n)).equals("[" + n + ",\"n" + n + "\"]")))
        .isEmpty();
  }
}
