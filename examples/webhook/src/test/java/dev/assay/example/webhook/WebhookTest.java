package dev.assay.example.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WebhookTest {
  private final Directory directory = new Directory();

  @Test
  void eachSampleEventGetsItsAnswer() {
    assertThat(Webhook.EVENTS.lines().map(event -> directory.receive(event).issues().pretty()))
        .containsExactly(
            "",
            " * user.email is already taken",
            "",
            " * changes.seats must cover the seats in use",
            " * user_id must match the pattern usr_[a-z0-9]{1,20}\n * changes.email is required",
            " * type must be 'user.created', 'user.updated' or 'user.deleted'");
    assertThat(directory.users())
        .as("a patch without seats leaves 9, not the default of 5")
        .containsExactly(
            new User(new UserId("usr_1"), "one@example.org", Optional.of("One"), 9, 7));
  }

  @Test
  void nothingIsStoredFromADocumentThatTurnsOutMalformed() {
    String created = Webhook.EVENTS.lines().findFirst().orElseThrow();
    assertThat(directory.receive(created + "}").issues().get(0).code()).isEqualTo(Issue.SYNTAX);
    assertThat(directory.users()).isEmpty();
  }

  @Test
  void aUserIsDeletedOnce() {
    directory.receive(Webhook.EVENTS.lines().findFirst().orElseThrow());
    String deleted = "{\"type\":\"user.deleted\",\"user_id\":\"usr_1\"}";
    assertThat(directory.receive(deleted).isOk()).isTrue();
    assertThat(directory.receive(deleted).issues().pretty())
        .isEqualTo(" * user_id is not a known user");
  }
}
