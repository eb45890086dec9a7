package dev.assay.example.webhook;

import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;

// docs:begin union
@Parseable(discriminator = "type", naming = Naming.SNAKE_CASE)
sealed interface Event {
  @Name("user.created")
  record Created(User user) implements Event {}

  @Name("user.updated")
  record Updated(UserId userId, UserPatch changes) implements Event {}

  @Name("user.deleted")
  record Deleted(UserId userId) implements Event {}
}
// docs:end union
