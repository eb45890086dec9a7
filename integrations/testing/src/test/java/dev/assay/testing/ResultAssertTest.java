package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Input;
import dev.assay.Result;
import dev.assay.testing.Models.Customer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultAssertTest {
  private static final Result<Customer> BAD =
      Models_CustomerParser.INSTANCE.parse(Input.json("{\"name\": \"A\"}"));
  private static final Result<String> GOOD = Result.ok("100%");

  @Test
  void trueClaimsPass() {
    AssayAssertions.assertThat(BAD)
        .isErr()
        .hasIssueCount(2)
        .hasIssue("name", "too_small")
        .hasIssue("email", "required", "is required")
        .hasNoIssueAt("");
    AssayAssertions.assertThat(GOOD).isOk().hasValue("100%").value().isNotNull();
  }

  static Stream<Consumer<ResultAssert<Customer>>> falseClaims() {
    return Stream.of(
        ResultAssert::isOk,
        ResultAssert::value,
        result -> result.hasValue(null),
        result -> result.hasIssue("name", "required"),
        result -> result.hasIssue("email", "required", "is 100% wrong"),
        result -> result.hasOnlyIssue("name", "too_small"),
        result -> result.hasNoIssueAt("email"),
        result -> result.hasIssueCount(1));
  }

  @ParameterizedTest
  @MethodSource("falseClaims")
  void aFailureShowsAllIssues(Consumer<ResultAssert<Customer>> claim) {
    assertThatThrownBy(() -> claim.accept(AssayAssertions.assertThat(BAD)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "too_small at name: must have at least 2 characters", "required at email: is required");
  }

  @Test
  void aResultWithoutIssuesOrNoResultFailsToo() {
    assertThatThrownBy(() -> AssayAssertions.assertThat(GOOD).isErr())
        .hasMessageContaining("the result is ok");
    assertThatThrownBy(() -> AssayAssertions.assertThat(GOOD).hasValue("other"))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> AssayAssertions.assertThat(null).isOk())
        .isInstanceOf(AssertionError.class);
  }
}
