package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Patch;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.Validator;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ParsersTest {
  @Parseable(generatedName = "Counted")
  record Count(@Min(1) int n) implements Serializable {}

  @Parseable
  record Box<T>(T content) {}

  @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
  record Types(
      Box<List<Count>> boxed,
      Map<UUID, Optional<Count>> map,
      Set<? extends Count> set,
      Box<Count>[] array) {}

  private static Parser<Object> parserOf(int component) {
    Type type = Types.class.getRecordComponents()[component].getGenericType();
    return Parser.forType(type);
  }

  @Test
  void findsParsersByType() {
    assertThat(Parser.forType(Count.class)).isSameAs(CountedParser.INSTANCE);
    assertThat(Validator.forType(Count.class)).isSameAs(CountedValidator.INSTANCE);
    assertThat(outcome(parserOf(0).parse(json("{'content':[{'n':0}]}"))))
        .isEqualTo("content[0].n:too_small");
    assertThat(outcome(parserOf(1).parse(json("{'x':null}")))).isEqualTo("x:invalid_format");
    assertThat(outcome(parserOf(2).parse(json("[{'n':1},{'n':1}]")))).isEqualTo("[Count[n=1]]");
    assertThat(parserOf(3).parse(json("[{'content':{'n':1}}]")).orElseThrow())
        .isInstanceOf(Box[].class);
  }

  @Test
  void aGenericInstanceIsCheckedByTheClassOfWhatItHolds() {
    assertThat(
            outcome(
                Parsers.validate(
                    new Box<>(Map.of("k", List.of(Optional.of(new Count(0)), Double.NaN))))))
        .isEqualTo("content.k[0].n:too_small content.k[1]:invalid_format");
  }

  @Test
  void aClassWithoutAParserIsToldWhatToDo() {
    record Local(int n) {}
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parsers.of(Types.class))
        .withMessageContaining("annotate it with @Parseable");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parsers.of(Local.class))
        .withMessageContaining("inside a method");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parsers.of(Box.class))
        .withMessageContaining("type arguments");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parsers.validate("text"))
        .withMessageContaining("java.lang.String");
  }

  @Test
  void combinatorsKeepTheirOptions() {
    Parser<List<Optional<Integer>>> parser =
        Primitives.int32()
            .with(COERCE)
            .refine(n -> n > 0, "is not positive")
            .map(n -> -n)
            .optional()
            .list();
    assertThat(outcome(parser.parse(json("['1','',null]"))))
        .isEqualTo("[Optional[-1], Optional.empty, Optional.empty]");
    assertThat(parser.parse(json("[1,0]")).issues().pretty()).isEqualTo(" * [1] is not positive");
    assertThat(outcome(parser.parse(json("['1']"), Options.defaults())))
        .isEqualTo("[0]:invalid_type");
    assertThat(outcome(Primitives.string().optional().parse(json("''"), COERCE)))
        .isEqualTo("Optional[]");
  }

  @Test
  void resultsCombine() {
    Result<Integer> bad = Result.err(Issue.of("a", "has {n}").withParam("n", 2).at("x").at(1));
    assertThat(bad.issues().pretty()).isEqualTo(" * [1].x has 2");
    assertThat(Result.all(List.of(Result.ok(1), Result.ok(2))).orElseThrow()).containsExactly(1, 2);
    assertThat(Result.all(List.of(bad, Result.ok(2), bad)).issues()).hasSize(2);
    assertThat(bad.map(n -> n + 1).orElse(0)).isZero();
    assertThat(bad.toOptional()).isEmpty();
    assertThat(Result.ok(1).flatMap(n -> Result.ok(n + 1)).toOptional()).hasValue(2);
    assertThatIllegalArgumentException().isThrownBy(() -> Result.err());
  }

  @Test
  void parsersAndResultsAreSerializable() throws IOException, ClassNotFoundException {
    Result<Count> failed = CountedParser.INSTANCE.parse(json("{'n':0,'n':1}"));
    assertThat(copy(CountedParser.INSTANCE)).isSameAs(CountedParser.INSTANCE);
    assertThat(copy(failed)).isEqualTo(failed);
    assertThat(copy(Result.ok(Patch.of(new Count(1)))))
        .isEqualTo(Result.ok(Patch.of(new Count(1))));
    assertThat(
            outcome(
                ((Parser<?>) copy(parserOf(0).with(COERCE)))
                    .parse(json("{'content':[{'n':'1'}]}"))))
        .isEqualTo("Box[content=[Count[n=1]]]");
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Parseable
  enum Sign {
    PLUS,
    MINUS {
      @Override
      int factor() {
        return -1;
      }
    };

    int factor() {
      return 1;
    }
  }

  @Test
  void anEnumConstantWithABodyHasTheValidatorOfItsEnum() {
    assertThat(Parsers.validate(Sign.MINUS).orElseThrow().factor()).isEqualTo(-1);
  }

  @Test
  void aMapFoundByTypeReadsItsKeys() {
    String id = "0a1b2c3d-0000-4000-8000-000000000000";
    assertThat(parserOf(1).parse(json("{'" + id + "':{'n':2}}")).orElseThrow())
        .isEqualTo(Map.of(UUID.fromString(id), Optional.of(new Count(2))));
  }

  @Test
  void theKeysOfAGenericInstanceAreCheckedButNotPrinted() {
    Issues issues = Parsers.validate(new Box<>(Map.of(new Count(0), "x"))).issues();
    assertThat(issues).extracting(Issue::code).containsExactly(Issue.TOO_SMALL);
    assertThat(issues.get(0).path().segments()).containsExactly("content", "***", "n");
  }

  @Test
  void anOptionalRecordIsEmptyOnlyForNullOrCoercedBlanks() {
    Parser<Optional<Count>> parser = CountedParser.INSTANCE.optional();
    assertThat(parser.parse(json("null")).orElseThrow()).isEmpty();
    assertThat(parser.parse(json("' '"), COERCE).orElseThrow()).isEmpty();
    assertThat(parser.parse(json("{'n':1}")).orElseThrow()).hasValue(new Count(1));
    assertThat(outcome(parser.parse(json("' '")))).isEqualTo(":invalid_type");
  }

  @Test
  void readsTimesWithoutARecord() {
    assertThat(Primitives.time().parse(json("'09:30'")).orElseThrow())
        .isEqualTo(LocalTime.of(9, 30));
    assertThat(Primitives.dateTime().parse(json("'2024-02-29 09:30'")).orElseThrow())
        .isEqualTo(LocalDateTime.of(2024, 2, 29, 9, 30));
  }

  @Test
  void theCausesOfAStagesIssueMoveWithIt() {
    Issue refusal = Issue.of("outer", "m").causedBy(Issue.of("inner", "m").at("b")).at("a");
    Parser<List<Object>> parser = Primitives.any().flatMap(value -> Result.err(refusal)).list();
    Issue issue = parser.parse(json("[1]")).issues().get(0);
    assertThat(issue.path()).hasToString("[0].a");
    assertThat(outcome(Result.err(issue.causes()))).isEqualTo("[0].a.b:inner");
  }
}
