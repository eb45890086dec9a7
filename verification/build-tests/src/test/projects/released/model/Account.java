package model;

import dev.assay.*;
import dev.assay.annotations.*;
import java.util.*;
import org.jspecify.annotations.Nullable;

/**
 * Someone who signs in.
 *
 * @param userName what they type
 */
@Parseable(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
@Derive(name = "AccountPatch", partial = true)
@Derive(name = "Login", pick = "userName")
@ExactlyOne({"email", "phone"})
public record Account(
    @Alias("login") @Example("ada") @Meta(key = "x-kind", value = "name") String userName,
    Optional<String> email,
    @Nullable String phone,
    @Required @Description("Null for the first account") Optional<Account> referrer,
    @Default("20") int pageSize) {

  public Account {
    if ("root".equals(userName)) {
      throw new InvalidInputException("is reserved");
    }
  }

  @Check
  static List<Issue> sized(int pageSize) {
    return pageSize < 100 ? List.of() : List.of(Issue.of("long_page", "is too long"));
  }

  @Check(message = "must not refer to itself")
  boolean referred() {
    return referrer.filter(other -> other.userName.equals(userName)).isEmpty();
  }
}
