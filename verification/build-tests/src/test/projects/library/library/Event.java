package library;

import dev.assay.annotations.Email;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import java.util.List;

@Parseable(discriminator = "type", naming = Naming.SNAKE_CASE)
public sealed interface Event {
  record Invited(List<@Email String> guestEmails) implements Event {}

  @Name("bye")
  record Left(@Nullable String reason) implements Event {}
}
