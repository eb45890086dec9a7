package application;

import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Email;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Transform;
import java.util.List;
import java.util.Map;
import library.Addressed;
import library.Contact;
import library.ContactPatch;
import library.Even;
import library.Event;
import library.Handle;
import library.Joined;
import library.Level;
import library.Mailing;
import library.Page;
import library.Sku;

/** Each record uses a type of the library in one way. */
@Parseable
public record Uses() {
  public record Nested(Contact c) {}

  public record Flat(int id, @Flatten(prefix = "c_") Contact c) {}

  public record Generic(Page<Contact> contacts, Page<@Email String> texts) {}

  public record Union(List<Event> events) {}

  @Parseable(untagged = true)
  public sealed interface Either {
    @Parseable(shape = Shape.VALUE)
    record Code(Sku sku) implements Either {}

    record Person(@Flatten Contact c) implements Either {}
  }

  public record Branded(Map<Sku, Sku> swaps, @Default("AB-1") Sku sku) {}

  public record Transformed(@Transform(Joined.class) @Size(max = 13) String to) {}

  public record Inherited(@Transform(Domain.class) String domain) {}

  public static final class Domain extends Addressed<String> {
    @Override
    public Result<String> apply(String email) {
      return Result.ok(email.substring(email.indexOf('@') + 1));
    }
  }

  public record Refined(List<@Refine(Even.class) Integer> numbers) {}

  public record Enumerated(List<Level> levels) {}

  public record Bundled(@Handle String name, @library.Short List<@Handle String> others) {}

  public record Derived(ContactPatch patch, @Flatten Mailing mailing) {}

  @Derive(name = "CustomerPatch", partial = true)
  public record Customer(Contact c, @Flatten(prefix = "b_") Contact billing) {}

  public record Update(CustomerPatch p) {}
}
