package dev.assay.example.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WebhookTest {
  private final Directory directory = new Directory();
  private final List<String> drift = new ArrayList<>();
  private final List<String> forwarded = new ArrayList<>();
  private final Receiver receiver =
      new Receiver(
          directory, issue -> drift.add(issue.path() + " " + issue.code()), forwarded::add);

  @Test
  void eachSampleEventGetsItsAnswer() {
    assertThat(Webhook.EVENTS.lines().map(event -> receiver.receive(event).issues().pretty()))
        .containsExactly(
            "",
            " * user.email is already taken",
            "",
            " * changes.seats must cover the seats in use",
            " * user_id must match the pattern usr_[a-z0-9]{1,20}\n * changes.email is required",
            "",
            "");
    assertThat(directory.users())
        .containsExactly(
            new User(new UserId("usr_1"), "one@example.org", Optional.of("One"), 8, 7));
  }

  @Test
  void aPatchWithoutSeatsLeavesThemAndAppliesNoDefault() {
    Webhook.EVENTS.lines().limit(3).forEach(receiver::receive);
    assertThat(directory.users()).extracting(User::seats).containsExactly(9);
  }

  @Test
  void whatIsNewIsLoggedAndUnknownEventsArePassedOnUnchanged() {
    List<String> events = Webhook.EVENTS.lines().toList();
    events.forEach(receiver::receive);
    assertThat(drift).containsExactly("changes.locale unknown_field", "type fallback");
    assertThat(forwarded).containsExactly(events.get(events.size() - 1));
  }

  @Test
  void aKnownEventWithBadContentIsNeverPassedOn() {
    assertThat(receiver.receive("{\"type\":\"user.deleted\"}").issues().pretty())
        .isEqualTo(" * user_id is required");
    assertThat(forwarded).isEmpty();
  }

  @Test
  void nothingIsStoredFromADocumentThatTurnsOutMalformed() {
    String created = Webhook.EVENTS.lines().findFirst().orElseThrow();
    assertThat(receiver.receive(created + "}").issues().get(0).code()).isEqualTo(Issue.SYNTAX);
    assertThat(directory.users()).isEmpty();
  }

  @Test
  void aUserIsDeletedOnce() {
    receiver.receive(Webhook.EVENTS.lines().findFirst().orElseThrow());
    String deleted = "{\"type\":\"user.deleted\",\"user_id\":\"usr_1\"}";
    assertThat(receiver.receive(deleted).isOk()).isTrue();
    assertThat(receiver.receive(deleted).issues().pretty())
        .isEqualTo(" * user_id is not a known user");
  }
}
