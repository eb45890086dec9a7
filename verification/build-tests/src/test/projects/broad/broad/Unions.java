package broad;

import dev.assay.annotations.Email;
import dev.assay.annotations.Max;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;

/** Each union's members all accept {@code {"a": 1}}, so their order shows. */
public final class Unions {
  /** Uses the last members first. */
  record Early(Inside.Alpha inside, AlphaBeside beside) {}

  @Parseable(untagged = true)
  public sealed interface Inside {
    record Zulu(@Max(1) int a) implements Inside {}

    record Mike(@Max(2) int a) implements Inside {}

    record Alpha(int a) implements Inside {}
  }

  @Parseable(untagged = true)
  public sealed interface Permitted permits Zulu, Mike, Alpha {}

  record Alpha(int a) implements Permitted {}

  record Zulu(@Max(1) int a) implements Permitted {}

  record Mike(@Max(2) int a) implements Permitted {}

  @Parseable(untagged = true)
  public sealed interface Beside {}

  record ZuluBeside(@Max(1) int a) implements Beside {}

  record MikeBeside(@Max(2) int a) implements Beside {}

  record AlphaBeside(int a) implements Beside {}

  @Parseable(discriminator = "type")
  public sealed interface Tagged<T> {
    record Some<T>(T value) implements Tagged<T> {}

    @Name("nil")
    record None<T>() implements Tagged<T> {}
  }

  @Parseable
  record Holder(Tagged<@Email String> a) {}
}
