package dev.assay.example.webhook;

import dev.assay.annotations.Fallback;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import java.util.Map;

@Parseable(discriminator = "type", naming = Naming.SNAKE_CASE, encodable = true)
sealed interface Event {
  @Name("user.created")
  record Created(User user) implements Event {}

  @Name("user.updated")
  record Updated(UserId userId, UserPatch changes) implements Event {}

  @Name("user.deleted")
  record Deleted(UserId userId) implements Event {}

  @Fallback
  record Other(String type, @Rest Map<String, Object> content) implements Event {}
}
