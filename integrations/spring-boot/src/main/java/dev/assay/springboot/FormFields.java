package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.servlet.HandlerMapping;

/**
 * The fields of a query or a form, with the path's variables.
 *
 * @param values what was sent under each key
 * @param pathVariables the keys that come from the path
 */
record FormFields(Map<String, List<String>> values, Set<?> pathVariables) {
  /** What Spring Security and Spring's method filter add to a form. */
  private static final Set<String> FRAMEWORK_KEYS = Set.of("_csrf", "_method");

  static FormFields of(NativeWebRequest request) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    request
        .getParameterMap()
        .forEach(
            (key, texts) -> {
              if (!FRAMEWORK_KEYS.contains(key) && !isMarker(key, List.of(texts))) {
                values.put(key, List.of(texts));
              }
            });
    Object found =
        request.getAttribute(
            HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
    Map<?, ?> variables = found instanceof Map<?, ?> map ? map : Map.of();
    // The path wins, because access is granted by path.
    variables.forEach((key, text) -> values.put(key.toString(), List.of(text.toString())));
    return new FormFields(values, variables.keySet());
  }

  /** Parses the fields. A record that rejects unknown keys need not declare the path's. */
  Result<Object> parse(Parser<Object> parser, Options options) {
    Result<Object> result = parser.parse(Input.form(values), options);
    Map<String, List<String>> declared = new LinkedHashMap<>(values);
    for (Issue issue : result.issues()) {
      List<Object> path = issue.path().segments();
      if (issue.code().equals(Issue.UNKNOWN_FIELD)
          && path.size() == 1
          && pathVariables.contains(path.get(0))) {
        declared.remove(path.get(0).toString());
      }
    }
    return declared.size() == values.size() ? result : parser.parse(Input.form(declared), options);
  }

  /** Thymeleaf and Spring's tags put such a hidden field beside a checkbox or a multiple choice. */
  private static boolean isMarker(String key, List<String> texts) {
    return key.startsWith("_") && texts.stream().allMatch("on"::equals);
  }
}
