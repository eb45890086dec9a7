package broad;

import dev.assay.annotations.Alias;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Email;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Someone with an {@code account},
 * described on <b>two</b> lines.
 *
 * <p>Größe &amp; more.
 *
 * @param fullName what they are
 *     called
 */
@Parseable(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
@Derive(name = "PersonPatch", partial = true)
@Derive(name = "Named", pick = "fullName")
@ExactlyOne({"email", "phone"})
public record Person(
    @Alias("name") @NotBlank @Meta(key = "x-a", value = "1") @Meta(key = "x-b", value = "2")
        String fullName,
    Optional<@Email String> email,
    @Nullable String phone,
    @Default("b") Grade grade,
    @Default("[]") List<Person> friends) {

  /** In no alphabetical order. */
  public enum Grade {
    Z,
    @Name("b")
    B {
      @Override
      public String toString() {
        return "bee";
      }
    },
    @Deprecated
    A
  }
}
