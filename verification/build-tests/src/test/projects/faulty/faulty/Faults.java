package faulty;

import dev.assay.Input;
import dev.assay.Result;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Email;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import java.util.List;

/** Each marked line has one error. */
public final class Faults {
  @Parseable
  record Components(
      String good,
      @Email int wrongType, // error
      @Min(5) @Max(1) int crossed, // error
      List<@Matches("(") String> pattern, // error
      @Default("x") int fallback, // error
      @Name("good") String repeated, // error
      Thread unsupported) {} // error

  @Parseable
  record Compact(
      String good,
      @Email int wrongType) { // error
    Compact {
      good = good.strip();
    }
  }

  @Parseable
  record Rules(int a) {
    @Check static boolean misspelt(int b) { return b > 0; } // error
  }

  record NotParsed(
      String good,
      List<@Email String> to) {} // error

  static class NoRecord {
    @Email String field; // error
  }

  @Parseable record Endless(int a, Endless next) {} // error

  @Parseable sealed interface NoKind { // error
    record Member() implements NoKind {}
  }

  @Parseable
  enum Twice {
    A,
    @Name("A") B // error
  }

  @Parseable @Derive(name = "Picked", pick = "b") record Origin(int a) {} // error

  @Parseable
  record Generic<T>(
      T good,
      @Email int wrongType) {} // error

  /** Causes no further errors, though all that it uses is faulty. */
  @Parseable
  record User(Components a, Rules b, Generic<String> c, @Flatten Compact d, NoKind e) {
    static Result<Components> parse(Input input) {
      return Faults_ComponentsParser.INSTANCE.parse(input);
    }
  }
}
