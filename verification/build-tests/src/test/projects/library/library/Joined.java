package library;

import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Email;
import dev.assay.annotations.Size;
import java.util.List;

public final class Joined implements Transformer<@Size(min = 1) List<@Email String>, String> {
  /** For generated code. */
  public Joined() {}

  @Override
  public Result<String> apply(List<String> emails) {
    return Result.ok(String.join(";", emails));
  }
}
