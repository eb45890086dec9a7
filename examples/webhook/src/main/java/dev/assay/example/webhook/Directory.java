package dev.assay.example.webhook;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The users so far. Its rules need what is stored, so they are a stage after the parser. */
final class Directory {
  private final Map<UserId, User> users = new LinkedHashMap<>();

  // docs:begin stage
  private final Parser<User> receiver = Parsers.of(Event.class).flatMap(this::apply);

  private Result<User> store(User user) {
    boolean taken =
        users.values().stream()
            .anyMatch(other -> other.email().equals(user.email()) && !other.id().equals(user.id()));
    if (taken) {
      return Result.err(Issue.of("taken", "is already taken").at("email"));
    }
    users.put(user.id(), user);
    return Result.ok(user);
  }

  // docs:end stage

  /** Returns the user whom the event was about. An event with issues changes nothing. */
  Result<User> receive(String json) {
    return receiver.parse(Input.json(json));
  }

  List<User> users() {
    return List.copyOf(users.values());
  }

  private Result<User> apply(Event event) {
    if (event instanceof Event.Created created) {
      boolean known = users.containsKey(created.user().id());
      return under(
          "user",
          known
              ? Result.err(Issue.of("taken", "is already taken").at("id"))
              : store(created.user()));
    }
    if (event instanceof Event.Updated updated) {
      return find(updated.userId())
          .flatMap(user -> under("changes", updated.changes().applyTo(user).flatMap(this::store)));
    }
    Result<User> deleted = find(((Event.Deleted) event).userId());
    deleted.toOptional().ifPresent(user -> users.remove(user.id()));
    return deleted;
  }

  private Result<User> find(UserId id) {
    User user = users.get(id);
    return user != null
        ? Result.ok(user)
        : Result.err(Issue.of("unknown_user", "is not a known user").at("user_id"));
  }

  private static Result<User> under(String key, Result<User> result) {
    return result.isOk()
        ? result
        : Result.err(result.issues().stream().map(issue -> issue.at(key)).toList());
  }
}
