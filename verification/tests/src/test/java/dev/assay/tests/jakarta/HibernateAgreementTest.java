package dev.assay.tests.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Validator;
import dev.assay.annotations.Parseable;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On generated records, Assay and Hibernate Validator find fault with the same paths. */
class HibernateAgreementTest {
  private static final ValidatorFactory HIBERNATE =
      Validation.byDefaultProvider()
          .configure()
          .clockProvider(() -> Instances.CLOCK)
          .buildValidatorFactory();

  @Parseable(nullable = true)
  record Numbers(
      @Min(1) @Max(100) int count,
      @NotNull @Min(-1) Long offset,
      @Positive BigInteger id,
      @PositiveOrZero double weight,
      @Negative Short debt,
      @NegativeOrZero BigDecimal loss,
      @DecimalMin(value = "0.1", inclusive = false) @DecimalMax("99.99") BigDecimal price,
      @DecimalMax(value = "1.5", inclusive = false) Double ratio,
      @Digits(integer = 2, fraction = 1) BigDecimal amount,
      @Digits(integer = 2, fraction = 1) Double share,
      @Digits(integer = 2, fraction = 0) int percent) {}

  @Parseable(nullable = true)
  record Texts(
      @NotBlank String name,
      @NotEmpty String note,
      @Size(min = 2, max = 3) String code,
      @Email String email,
      @Email(regexp = ".*\\.org") String charity,
      @Pattern(regexp = "[a-z]+") @Pattern(regexp = "a.*") String slug,
      @Pattern(
              regexp = "[aé]+.?",
              flags = {
                Pattern.Flag.CASE_INSENSITIVE,
                Pattern.Flag.UNICODE_CASE,
                Pattern.Flag.DOTALL
              })
          String word,
      @DecimalMin("0.1") String price,
      @Max(10) String count,
      @Positive String id,
      @Digits(integer = 2, fraction = 1) String amount,
      @Null String legacy,
      @AssertTrue boolean accepted,
      @AssertFalse Boolean banned) {}

  @Parseable(nullable = true)
  record Times(
      @Past LocalDate born,
      @PastOrPresent Instant seen,
      @Future OffsetDateTime due,
      @FutureOrPresent YearMonth expires,
      @Past ZonedDateTime began,
      @FutureOrPresent LocalDateTime starts,
      @Future LocalTime closes,
      @PastOrPresent OffsetTime opened,
      @Past Year founded,
      @Future MonthDay renews) {}

  @Parseable(nullable = true)
  record Line(@NotBlank String sku, @Min(1) int quantity) {}

  @Parseable(nullable = true)
  @SuppressWarnings("ArrayRecordComponent") // Users have such records.
  record Containers(
      @NotEmpty List<@NotBlank String> tags,
      @Size(max = 2) List<@NotNull @Valid Line> lines,
      List<@Min(0) Integer> scores,
      @Size(min = 1) Map<String, @NotNull @Positive Integer> stock,
      @Size(min = 2) int[] pair,
      Optional<@Size(max = 2) String> unit,
      @NotNull @Valid Line first) {}

  @Parseable(nullable = true)
  record Worded(
      @Size(max = 1, message = "between {min} and {max}") String name,
      @Min(value = 5, message = "at least {value}, \\{value\\}, \\$ \\\\") int count,
      @DecimalMax(value = "1.50", inclusive = false, message = "{value} {inclusive}") String price,
      @Pattern(regexp = "[a-z]+", message = "like {regexp}") String slug,
      @NotNull(message = "give an id") Long id,
      @NotBlank(message = "give a title") String title) {}

  @AfterAll
  static void close() {
    HIBERNATE.close();
  }

  @ParameterizedTest
  @ValueSource(classes = {Numbers.class, Texts.class, Times.class, Containers.class})
  <T> void sameFailingPaths(Class<T> type) throws Exception {
    Instances instances = new Instances(7);
    Options options = Options.defaults().withClock(Instances.CLOCK);
    Map<String, Integer> failures = new HashMap<>();
    int rounds = 600;
    for (int round = 0; round < rounds; round++) {
      T value = instances.record(type);
      Set<String> expected =
          HIBERNATE.getValidator().validate(value).stream()
              .map(violation -> inAssayStyle(violation.getPropertyPath().toString()))
              .collect(Collectors.toSet());
      Set<String> actual =
          Validator.forType(type).validate(value, options).issues().summary().keySet();
      assertThat(actual).as("%s", value).containsExactlyInAnyOrderElementsOf(expected);
      expected.stream()
          .map(path -> path.split("[.\\[]", 2)[0])
          .distinct()
          .forEach(name -> failures.merge(name, 1, Integer::sum));
    }
    for (RecordComponent component : type.getRecordComponents()) {
      assertThat(failures.get(component.getName()))
          .as("%s both passes and fails", component)
          .isBetween(1, rounds - 1);
    }
  }

  @Test
  void sameMessages() {
    Worded value = new Worded("ab", 4, "2", "A", null, null);
    assertThat(Validator.forType(Worded.class).validate(value).issues())
        .extracting(Issue::message)
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(
            HIBERNATE.getValidator().validate(value).stream()
                .map(violation -> violation.getMessage())
                .toList());
  }

  private static String inAssayStyle(String path) {
    return path.replaceAll("\\.<[a-z ]+>", "").replaceAll("\\[([a-z]+)]", ".$1");
  }
}
