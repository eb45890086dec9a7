package library;

import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Email;
import dev.assay.annotations.Parseable;
import java.util.List;

@Parseable
@Derive(name = "ContactPatch", partial = true)
@Derive(name = "Mailing", omit = "note")
public record Contact(
    List<@Email String> emails, @Nullable String note, @Default("1") int from, @Default("9") int to) {
  @Check(at = "to")
  static boolean ordered(int from, int to) {
    return from <= to;
  }
}
