package application;

import dev.assay.Input;
import dev.assay.Result;
import java.util.List;
import library.Contact;
import library.Event;
import library.Page;

public final class Calls {
  private static final Contact GOOD = new Contact(List.of("a@b.co"), null, 3, 4);
  private static final Contact BAD = new Contact(List.of("x"), null, 2, 1);

  public static Result<?> valid() {
    return Parsers.validate(new Uses.Nested(GOOD));
  }

  public static Result<?> direct() {
    return Parsers.validate(BAD);
  }

  public static Result<?> nested() {
    return Parsers.validate(new Uses.Nested(BAD));
  }

  public static Result<?> flattened() {
    return Parsers.validate(new Uses.Flat(1, BAD));
  }

  public static Result<?> generic() {
    return Parsers.validate(new Uses.Generic(new Page<>(List.of(BAD)), new Page<>(List.of("x"))));
  }

  public static Result<?> union() {
    return Parsers.validate(new Uses.Union(List.of(new Event.Invited(List.of("x")))));
  }

  public static Result<?> bundled() {
    return Parsers.validate(new Uses.Bundled("ab", List.of("aaa")));
  }

  public static Result<?> patched() {
    return patch("{\"c\": {\"note\": \"hi\"}, \"b_to\": 8}");
  }

  public static Result<?> patchedBadly() {
    return patch("{\"c\": {\"to\": 1}}");
  }

  private static Result<?> patch(String json) {
    return Parsers.parse(CustomerPatch.class, Input.json(json))
        .flatMap(patch -> patch.applyTo(new Uses.Customer(GOOD, GOOD)));
  }
}
