package dev.assay.benchmarks.avaje;

import com.alibaba.fastjson2.annotation.JSONType;
import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import io.avaje.validation.ValidSubTypes;
import io.avaje.validation.constraints.Min;
import io.avaje.validation.constraints.NotBlank;
import io.avaje.validation.constraints.NotEmpty;
import io.avaje.validation.constraints.Pattern;
import io.avaje.validation.constraints.Positive;
import io.avaje.validation.constraints.Size;
import io.avaje.validation.constraints.Valid;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** A list of members of a tagged union. */
@CompiledJson
@Json
@Valid
public record Events(UUID session, @NotEmpty @Valid List<Event> events) {
  /** Something that a visitor did. */
  @CompiledJson(discriminator = "type")
  @JSONType(
      typeKey = "type",
      seeAlso = {View.class, Click.class, Purchase.class})
  @Json(typeProperty = "type")
  @Json.SubType(type = View.class, name = "view")
  @Json.SubType(type = Click.class, name = "click")
  @Json.SubType(type = Purchase.class, name = "purchase")
  @ValidSubTypes({View.class, Click.class, Purchase.class})
  public sealed interface Event {}

  /** A page was shown. */
  @CompiledJson(name = "view")
  @JSONType(typeKey = "type", typeName = "view")
  @Valid
  public record View(@Size(min = 1, max = 200) String page, @Min(0) Integer millis)
      implements Event {}

  /** A control was pressed. */
  @CompiledJson(name = "click")
  @JSONType(typeKey = "type", typeName = "click")
  @Valid
  public record Click(@NotBlank String target, @Min(0) Integer x, @Min(0) Integer y)
      implements Event {}

  /** An article was bought. */
  @CompiledJson(name = "purchase")
  @JSONType(typeKey = "type", typeName = "purchase")
  @Valid
  public record Purchase(
      @Pattern(regexp = "[A-Z]{3}-[0-9]{4,6}") String sku, @Positive BigDecimal amount)
      implements Event {}
}
