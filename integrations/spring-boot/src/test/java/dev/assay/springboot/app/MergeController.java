package dev.assay.springboot.app;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class MergeController {
  @Parseable
  record Team(String owner, String city, @Min(1) int seats) {}

  /** Merges a patch into stored JSON, whose seats may be invalid already. */
  @PostMapping("/merge/{seats}")
  String merge(@PathVariable int seats, @RequestBody Map<String, Object> patch) throws IOException {
    Map<String, Object> stored =
        new HashMap<>(Map.of("owner", "ada", "city", "Oslo", "seats", seats));
    stored.putAll(patch);
    stored.values().removeIf(Objects::isNull);
    return Parser.forType(Team.class)
        .parse(Input.json(new ObjectMapper().writeValueAsString(stored)))
        .orElseThrow()
        .toString();
  }
}
