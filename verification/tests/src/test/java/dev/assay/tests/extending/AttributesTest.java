package dev.assay.tests.extending;

import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE_USE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Size;
import dev.assay.annotations.Transform;
import java.lang.annotation.Target;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The attributes of a constraint set, of every kind and through other sets. */
class AttributesTest {
  private static final List<Everything> CREATED = new ArrayList<>();

  @ConstraintSet
  @Refine(value = Everything.class, message = "{day} {words}")
  @Target(TYPE_USE)
  @interface AllKinds {
    byte small() default -1;

    char letter() default '"';

    int widened() default 7;

    float odd() default Float.NaN;

    DayOfWeek day() default DayOfWeek.MONDAY;

    Class<?> type() default String[].class;

    String[] words() default {"a", "a", "\n"};

    long[] numbers() default {};

    Class<? extends Number>[] types() default Integer.class;
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Everything(
      byte small,
      Character letter,
      long widened,
      float odd,
      DayOfWeek day,
      Class<?> type,
      Set<String> words,
      long[] numbers,
      List<Class<? extends Number>> types)
      implements Predicate<Object> {

    @Override
    public boolean test(Object value) {
      CREATED.add(this);
      return false;
    }
  }

  @Parseable
  record Kinds(@AllKinds(numbers = 5) String text) {}

  @Test
  void everyKindOfValueArrivesInOneInstance() {
    Issues issues = Parsers.parse(Kinds.class, Input.of(Map.of("text", "x"))).issues();
    assertThat(Parsers.validate(new Kinds("x")).isOk()).isFalse();
    Everything rule = CREATED.get(0);
    assertThat(CREATED).hasSize(2).allSatisfy(other -> assertThat(other).isSameAs(rule));
    assertThat((Object) rule)
        .usingRecursiveComparison()
        .withEqualsForType(Float::equals, Float.class)
        .isEqualTo(
            new Everything(
                (byte) -1,
                '"',
                7,
                Float.NaN,
                DayOfWeek.MONDAY,
                String[].class,
                Set.of("a", "\n"),
                new long[] {5},
                List.of(Integer.class)));
    assertThat(Primitives.any().parse(Input.json(issues.toProblemJson())).isOk()).isTrue();
    assertThat(issues.get(0).message()).startsWith("MONDAY 'a', 'a' or ");
  }

  @ConstraintSet
  @Size(min = 2)
  @Refine(value = ManualTest.WordLimit.class, code = "words")
  @Target(TYPE_USE)
  @interface Brief {
    int max() default 1;

    String message() default "";
  }

  @ConstraintSet
  @Brief
  @Target(TYPE_USE)
  @interface Title {
    int max() default 2;

    String message() default "";
  }

  @Parseable
  record Nested(
      @Title String plain, @Title(max = 3, message = "2 letters to {max} words") String worded) {}

  @Test
  void anOuterSetForwardsItsAttributesAndItsMessage() {
    assertThat(Parsers.validate(new Nested("a b", "a b c")).isOk()).isTrue();
    assertThat(Parsers.validate(new Nested("a b c", "a b c d")).issues())
        .extracting(Issue::toString)
        .containsExactly("plain is invalid", "worded 2 letters to 3 words");
    assertThat(Parsers.validate(new Nested("ab", "a")).issues())
        .extracting(Issue::toString)
        .containsExactly("worded 2 letters to 3 words");
  }

  @ConstraintSet
  @Size(max = 2, message = "must look like {label}")
  @Target(TYPE_USE)
  @interface Labelled {
    String label();
  }

  @Parseable
  record Route(@Labelled(label = "/{id}/{max}") String path) {}

  @Test
  void anAttributesTextIsNeverReadAsATemplate() {
    assertThat(Parsers.validate(new Route("long")).issues().get(0).message())
        .isEqualTo("must look like /{id}/{max}");
  }

  @ConstraintSet
  @Transform(InRadix.class)
  @Target({RECORD_COMPONENT, TYPE_USE})
  @interface Radix {
    int value();

    String message() default "";
  }

  record InRadix(int value) implements Transformer<String, Integer> {
    @Override
    public Result<Integer> apply(String digits) {
      try {
        return Result.ok(Integer.valueOf(digits, value));
      } catch (NumberFormatException e) {
        return Result.err(Issue.of("radix", "is no number"));
      }
    }
  }

  @Parseable
  record Numbers(@Radix(16) int hex, @Radix(value = 2, message = "needs base {value}") int bits) {}

  @Test
  void aTransformerTakesAttributesToo() {
    assertThat(Parsers.parse(Numbers.class, Input.form("hex=ff&bits=11")).orElseThrow())
        .isEqualTo(new Numbers(255, 3));
    Issues issues = Parsers.parse(Numbers.class, Input.form("hex=g&bits=2")).issues();
    assertThat(issues)
        .extracting(Issue::toString)
        .containsExactly("hex is no number", "bits needs base 2");
    assertThat(issues).extracting(issue -> issue.params().get("value")).containsExactly(16, 2);
  }
}
