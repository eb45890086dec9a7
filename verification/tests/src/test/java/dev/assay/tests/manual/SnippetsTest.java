package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issues;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Check;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Transform;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of the README and of the pages on composition and issues. */
class SnippetsTest {
  private static String readme() throws IOException {
    return Files.readString(Path.of("../../README.md")).replace("\r\n", "\n");
  }

  @Test
  void theFirstCall() throws IOException {
    String body = "{\"username\": \"ada\", \"age\": 16}";
    // docs:begin call
    Result<Signup> result = Parsers.parse(Signup.class, Input.json(body)); // Parsers is generated
    String reply = result.fold(signup -> "Welcome, " + signup.username(), Issues::pretty);
    // docs:end call
    Signup ada = new Signup("ada", "ada@example.org", 36, Optional.empty(), false);
    // docs:begin write
    String json = Parsers.toJson(ada); // What is written reads back as an equal record.
    // docs:end write
    assertThat(Parsers.parse(Signup.class, Input.json(json)).orElseThrow()).isEqualTo(ada);
    assertThat(reply.lines()).hasSize(2);
    assertThat(readme()).contains(body, reply);
  }

  @Test
  void theFirstCompileError(@TempDir Path folder) throws IOException {
    String source =
        "import dev.assay.annotations.*;\n@Parseable record Signup(\n    @Min(18) String age) {}";
    Path file = Files.writeString(folder.resolve("Signup.java"), source);
    StringWriter output = new StringWriter();
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      List<String> options =
          List.of("-d", folder.toString(), "-processor", "dev.assay.processor.AssayProcessor");
      compiler.getTask(output, files, null, options, null, files.getJavaFileObjects(file)).call();
    }
    String error = output.toString().lines().findFirst().orElseThrow();
    assertThat(error).endsWith("]");
    assertThat(readme()).contains(error.substring(error.indexOf("Signup.java")));
  }

  // docs:begin shapes
  @Parseable(shape = Shape.TUPLE)
  record Point(double x, double y) {}

  @Parseable(untagged = true)
  sealed interface Place {
    @Parseable(shape = Shape.VALUE)
    record Named(@Size(min = 2) String name) implements Place {}

    record Circle(Point centre, @Min(0) double radius) implements Place {}
  }

  @Parseable
  record Page<T>(List<T> items, @Min(0) int total) {}

  // docs:end shapes

  @Test
  void shapes() {
    Parser<Page<Place>> parser = SnippetsTest_PageParser.of(Parsers.of(Place.class));
    String json = "{\"items\":[\"Oslo\",{\"centre\":[1,2],\"radius\":3}],\"total\":2}";
    assertThat(parser.parse(Input.json(json)).orElseThrow().items())
        .containsExactly(new Place.Named("Oslo"), new Place.Circle(new Point(1, 2), 3));
  }

  // docs:begin merge
  @Parseable
  @ExactlyOne({"email", "phone"})
  record Contact(Optional<String> email, Optional<String> phone) {}

  @Parseable
  record Lead(@Flatten(prefix = "contact_") Contact contact, @Rest Map<String, String> extras) {}

  // docs:end merge

  @Test
  void merging() {
    assertThat(Parsers.parse(Lead.class, Input.form("contact_phone=1&source=ad")).orElseThrow())
        .isEqualTo(
            new Lead(new Contact(Optional.empty(), Optional.of("1")), Map.of("source", "ad")));
  }

  // docs:begin rules
  static final class Even implements Predicate<Integer> {
    @Override
    public boolean test(Integer number) {
      return number % 2 == 0;
    }
  }

  static final class FromDayNumber implements Transformer<@Min(0) Integer, LocalDate> {
    @Override
    public Result<LocalDate> apply(Integer day) {
      return Result.ok(LocalDate.ofEpochDay(day));
    }
  }

  @Parseable
  record Booking(
      @Refine(value = Even.class, message = "must be even, got {actual}") int players,
      @Transform(FromDayNumber.class) LocalDate start,
      @Transform(FromDayNumber.class) LocalDate end) {

    @Check(at = "end", message = "must be after the start")
    static boolean ordered(LocalDate start, LocalDate end) {
      return end.isAfter(start);
    }
  }

  // docs:end rules

  @Test
  void rules() {
    assertThat(
            Parsers.parse(Booking.class, Input.form("players=3&start=60&end=0")).issues().pretty())
        .isEqualTo(" * players must be even, got 3\n * end must be after the start");
    assertThat(
            Parsers.parse(Booking.class, Input.form("players=2&start=-1&end=0")).issues().pretty())
        .isEqualTo(" * start must be at least 0, got -1");
  }

  // docs:begin messages
  @Parseable
  record Account(
      @Min(value = 18, message = "needs {min} or more, not {actual}") int age,
      @Secret @IssueMessage("{account.pin}") @Size(exactly = 4) String pin) {}

  // docs:end messages

  @Test
  void messages() {
    Issues issues = Parsers.parse(Account.class, Input.form("age=16&pin=123")).issues();
    assertThat(issues.pretty())
        .isEqualTo(" * age needs 18 or more, not 16\n * pin has four digits");
    assertThat(issues.get(1).message(Locale.GERMANY)).isEqualTo("hat vier Ziffern");
    assertThat(issues.get(1).params()).doesNotContainKey("actual");
  }
}
