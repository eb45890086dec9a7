package built;

import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Transform;
import java.util.List;
import lombok.Builder;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.Singular;
import lombok.Value;
import lombok.With;

@Parseable
@Builder
@With
public record Member(
    @Singular("recipient") List<@Email String> to,
    @Min(18) int age,
    @NonNull Plan plan,
    @Transform(ToMoney.class) Money fee) {

  @Getter
  @RequiredArgsConstructor
  public enum Plan {
    PRO(10);

    private final int seats;
  }

  @Value
  public static class Money {
    long cents;
  }

  @NoArgsConstructor
  public static final class ToMoney implements Transformer<@Positive Long, Money> {
    @Override
    public Result<Money> apply(Long cents) {
      return Result.ok(new Money(cents));
    }
  }
}
