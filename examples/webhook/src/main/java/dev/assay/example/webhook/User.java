package dev.assay.example.webhook;

import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.ToLowerCase;
import dev.assay.annotations.Trim;
import java.util.Optional;

@Parseable(naming = Naming.SNAKE_CASE, encodable = true)
@Derive(name = "UserPatch", omit = "id", partial = true)
record User(
    UserId id,
    @Trim @ToLowerCase @Email String email,
    Optional<@NotBlank String> nickname,
    @Default("5") @Min(0) int seats,
    @Default("0") @Min(0) int seatsUsed) {

  @Check(at = "seats", message = "must cover the seats in use")
  static boolean enoughSeats(int seats, int seatsUsed) {
    return seatsUsed <= seats;
  }
}
