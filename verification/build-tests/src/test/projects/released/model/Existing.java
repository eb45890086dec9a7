package model;

import com.fasterxml.jackson.annotation.*;
import dev.assay.annotations.Parseable;
import jakarta.validation.constraints.*;
import java.math.BigDecimal;
import java.util.List;

@Parseable(nullable = true, unknown = dev.assay.annotations.Unknown.REJECT)
public record Existing(
    @JsonProperty("user_name") @NotNull(message = "is needed") @Size(min = 2) String name,
    @Min(value = 1, message = "{value} or more") int count,
    @Digits(integer = 2, fraction = 1) BigDecimal rate,
    @DecimalMin("0.5") String amount,
    @Null String nothing,
    List<@NotNull(message = "is a gap") @Email String> to,
    @JsonIgnore String cache) {}
