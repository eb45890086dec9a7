package dev.assay.example.signup;

import dev.assay.Issue;
import dev.assay.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Service;

/** The members, in memory. */
@Service
class Members {
  private final Map<Username, Member> byName = new ConcurrentHashMap<>();

  /** Only the store knows whether a name is free, so this check follows the parser's. */
  Result<Member> register(Signup signup) {
    Member member = new Member(signup.username().value(), signup.newsletter());
    return byName.putIfAbsent(signup.username(), member) == null
        ? Result.ok(member)
        : Result.err(Issue.of("taken", "is already taken").at("username"));
  }

  Optional<Member> find(Username username) {
    return Optional.ofNullable(byName.get(username));
  }

  List<Member> search(String prefix, int limit) {
    return byName.values().stream()
        .filter(member -> member.username().startsWith(prefix))
        .sorted(Comparator.comparing(Member::username))
        .limit(limit)
        .toList();
  }
}
