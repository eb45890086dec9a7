package model;

import dev.assay.*;
import dev.assay.annotations.*;
import java.math.*;
import java.time.*;
import java.util.*;
import java.util.function.*;

@Parseable
public record Constraints(
    @Min(1) @Max(value = 9, message = "{max} at most") int count,
    @Min(1) long atLeast,
    @Max(1) float atMost,
    @Positive @Max(value = 1, exclusive = true) double share,
    @Range(min = "1", max = "5") @MultipleOf(0.5) @Digits(integer = 1, fraction = 1)
        BigDecimal rating,
    @Round(places = 1) BigDecimal rounded,
    @Past @DatePattern("dd.MM.yyyy") LocalDate born,
    @Future @Range(max = "9000-01-01") LocalDate due,
    @Trim @ToLowerCase @Size(min = 2, max = 4) @Matches("[a-z]+") String code,
    @ToUpperCase @NotBlank @StartsWith("A") @EndsWith("Z") @Contains("-") String label,
    @ToUpperCase char initial,
    @SuppressWarnings("assay.slow-pattern") @Matches("(.)\\1") String twice,
    @OneOf({"s", "m"}) String size,
    @OneOf({"1", "2"}) int choice,
    @OneOf("LOW") Scalars.Level level,
    List<Scalars.@OneOf("LOW") Level> levels,
    @Literal("true") boolean agreed,
    @Refine(value = Even.class, code = "odd", message = "must be even") int even,
    @Transform(Length.class) @Min(2) int length,
    @Coerce int coerced,
    @Secret @Min(1000) int pin,
    @IssueMessage("will not do") @Lowercase String reworded) {

  public static final class Even implements Predicate<Integer> {
    @Override
    public boolean test(Integer number) {
      return number % 2 == 0;
    }
  }

  public static final class Length implements Transformer<@NotEmpty String, Integer> {
    @Override
    public Result<Integer> apply(String text) {
      return text.isBlank() ? Result.err(Issue.of("blank", "is blank")) : Result.ok(text.length());
    }
  }
}
