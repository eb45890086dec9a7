package broad;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.assay.annotations.Parseable;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;

/** Annotations that cannot stand on a component, and so go to its field, accessor and parameter. */
@Parseable(nullable = true)
public record Existing(
    @JsonProperty("user_name") @JsonAlias("login") @NotNull @Size(min = 2) String name,
    @Pattern(regexp = "a.*", flags = Pattern.Flag.CASE_INSENSITIVE) @Pattern(regexp = ".*b")
        String code,
    @Size(max = 1) List<@NotNull @Email String> to,
    @Size(max = 1) String[] tags,
    @Min(1) int count,
    @DecimalMin("0.5") BigDecimal rate,
    @Valid Inner inner,
    @JsonIgnore String cache) {

  public record Inner(@JsonProperty("n") @Min(1) int number) {
    public Inner {
      number = Math.min(number, 9);
    }

    @Override
    public int number() {
      return number;
    }
  }
}
