package dev.assay.processor.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.processor.Compilations;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConstraintMistakesTest {
  private static final String TYPES =
      """
      @Parseable(shape = Shape.VALUE) record Sku(String value) {}
      enum Colour { RED, @Name("go") GREEN }
      @ConstraintSet @Min(18) @interface Adult {}
      @ConstraintSet @Round(places = 2) @interface Cents {}
      @ConstraintSet @Uuid(version = 7) @interface Sortable {}
      @ConstraintSet @Cidr(maxPrefix = 16) @interface Slash16 {}
      @ConstraintSet @Url(trailingSlash = Url.Slash.ALWAYS) @interface Folder {}
      """;

  static Stream<Problem> problems() throws IOException {
    return Mistake.all().stream().map(Mistake::problem).distinct();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void eachMistakeIsOneFindingOnItsLine(Problem problem) throws IOException {
    List<Mistake> mistakes = Mistake.all().stream().filter(m -> m.problem() == problem).toList();
    String source = source(mistakes.stream().map(Mistake::component).toList(), " // here");
    List<String> messages = Compilations.assertReports(problem, source);
    assertThat(messages)
        .zipSatisfy(
            mistakes,
            (message, mistake) ->
                assertThat(message).as(mistake.component()).contains(mistake.text()));
  }

  @Test
  void whatOnlyComesCloseIsAccepted() {
    List<String> components =
        List.of(
            "@Min(5) @Max(5) int",
            "@Positive @Max(0.5) double",
            "@Max(1e30) double",
            "@Max(0.123456789012345) @MultipleOf(0.123456789012345) BigDecimal",
            "@Literal(\"a\") char",
            "@Email(Email.Rules.HTML5) @Size(min = 255) String",
            "@Email(Email.Rules.RFC5322) @Size(max = 3) String",
            "@Phone(countries = {1, 999}) String",
            "@Url(ports = {0, 65535}, forbiddenPorts = 80) String",
            "@Url(hosts = \"example.org\", publicOnly = true) String",
            "@Ip(version = 4, within = \"private\") @Size(exactly = 15) String",
            "@Ip(version = 6) @Size(max = 2) String",
            "@Cidr(version = 6, minPrefix = 48, maxPrefix = 64) @Size(min = 49) String",
            "@Size(min = 1, max = 2, message = \"{min} {max}\") String",
            "@J.Size(min = 4) @Size(max = 2) String",
            "@Min(-128) @Max(127) byte",
            "@MultipleOf(2.5) @Range(min = \"1\", max = \"5\") int",
            "@Range(min = \"2024-01-01T02:00+02:00\", max = \"2024-01-01T00:00Z\") OffsetDateTime",
            "@Trim @ToLowerCase @Email @EndsWith(\".org\") @Size(max = 254) String",
            "@Hex @Numeric @Base64Text @Size(exactly = 4) String",
            "@StartsWith(\"ab\") @EndsWith(\"bc\") @Size(max = 3) String",
            "@Url(hosts = {\"*.example.org\", \"[::1]\"}, schemes = \"git+ssh\") @Lowercase String",
            "@OneOf({\"a\", \"b\"}) @Literal(\"a\") String",
            "@OneOf({\"true\", \"false\"}) boolean",
            "@Adult @Min(value = 21, message = \"{my.key} {min} {actual} {}\") int",
            "@J.PastOrPresent @J.FutureOrPresent LocalDate",
            "@J.Max(3000000000L) int",
            "@J.NotNull(groups = jakarta.validation.groups.Default.class) Sku");
    Compilations.assertClean(source(components, ""));
  }

  private static String source(List<String> components, String comment) {
    StringBuilder source = new StringBuilder(TYPES);
    for (int i = 0; i < components.size(); i++) {
      String component = components.get(i).replace("@J.", "@jakarta.validation.constraints.");
      source.append(
          "@Parseable(nullable = false) record R%d(%s v) {}%s\n".formatted(i, component, comment));
    }
    return source.toString();
  }
}
