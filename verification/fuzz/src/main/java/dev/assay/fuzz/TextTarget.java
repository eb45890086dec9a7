package dev.assay.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Any text as a form, and its pairs as variables and as strings. */
public final class TextTarget {
  private TextTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : text.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      pairs.put(sides[0], sides.length == 2 ? sides[1] : "");
    }
    for (Input input : List.of(Input.form(text), Input.env(pairs, ""), Input.strings(pairs))) {
      Laws.checked(Primitives.any().parse(input));
      Result<Rich> full = Laws.parse(Rich.class, input, Laws.ECHOING);
      Result<Rich> hasty = Laws.parse(Rich.class, input, Options.defaults().withMaxIssues(1));
      Laws.require(
          !hasty.isOk() || hasty.equals(full), "the limit on issues loses no text", hasty, full);
    }
  }
}
