package dev.assay.example.webhook;

import dev.assay.Issue;
import dev.assay.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The users so far, and the rules that need what is stored. */
final class Directory {
  private final Map<UserId, User> users = new LinkedHashMap<>();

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

  List<User> users() {
    return List.copyOf(users.values());
  }

  Result<User> create(User user) {
    boolean known = users.containsKey(user.id());
    return under(
        "user", known ? Result.err(Issue.of("taken", "is already taken").at("id")) : store(user));
  }

  Result<User> update(UserId id, UserPatch changes) {
    return find(id).flatMap(user -> under("changes", changes.applyTo(user).flatMap(this::store)));
  }

  Result<User> delete(UserId id) {
    Result<User> deleted = find(id);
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
