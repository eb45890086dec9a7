package dev.assay.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Input;
import dev.assay.Primitives;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The JSON payloads, and the same data as other sources would give it. */
public final class Payloads {
  private Payloads() {}

  public static byte[] read(String file) throws IOException {
    try (InputStream in = Payloads.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new FileNotFoundException(file);
      }
      return in.readAllBytes();
    }
  }

  /** {@return the document as maps and lists} */
  public static Object tree(byte[] json) {
    return Primitives.any().parse(Input.json(json)).orElseThrow();
  }

  /** {@return the document's leaves as text, under keys such as {@code items[0].sku}} */
  public static Map<String, String> strings(byte[] json) {
    Map<String, String> leaves = new LinkedHashMap<>();
    flatten("", tree(json), leaves);
    return leaves;
  }

  /** {@return the document as a browser would post it} */
  public static String form(byte[] json) {
    StringJoiner form = new StringJoiner("&");
    strings(json)
        .forEach(
            (key, value) ->
                form.add(URLEncoder.encode(key, UTF_8) + "=" + URLEncoder.encode(value, UTF_8)));
    return form.toString();
  }

  private static void flatten(String path, Object node, Map<String, String> leaves) {
    if (node instanceof Map<?, ?> map) {
      String prefix = path.isEmpty() ? "" : path + ".";
      map.forEach((key, value) -> flatten(prefix + key, value, leaves));
    } else if (node instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        flatten(path + "[" + i + "]", list.get(i), leaves);
      }
    } else {
      leaves.put(path, node.toString());
    }
  }
}
