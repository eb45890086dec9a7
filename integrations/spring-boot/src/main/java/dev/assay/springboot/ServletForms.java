package dev.assay.springboot;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.WebUtils;

/** Collects the fields of a form from a servlet's request. */
final class ServletForms {
  /** Spring binds no component from these headers, whose names are common words. */
  private static final Set<String> UNBOUND_HEADERS =
      Set.of(
          "accept",
          "authorization",
          "connection",
          "cookie",
          "from",
          "host",
          "origin",
          "priority",
          "range",
          "referer",
          "upgrade");

  private ServletForms() {}

  static FormFields fields(NativeWebRequest web) {
    HttpServletRequest request =
        Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class));
    Map<String, List<String>> texts = new LinkedHashMap<>();
    request.getParameterMap().forEach((key, values) -> texts.put(key, List.of(values)));
    return FormFields.of(texts, files(request), pathVariables(request));
  }

  /** Returns what Spring would bind: parameters, else files, else the path's variables. */
  static Map<String, Object> values(HttpServletRequest request) {
    Map<String, Object> values = new HashMap<>(pathVariables(request));
    files(request)
        .forEach((key, files) -> values.put(key, files.size() == 1 ? files.get(0) : files));
    request
        .getParameterMap()
        .forEach((key, texts) -> values.put(key, texts.length == 1 ? texts[0] : texts));
    return values;
  }

  static @Nullable Object header(HttpServletRequest request, String name) {
    List<String> texts =
        UNBOUND_HEADERS.contains(name.toLowerCase(Locale.ROOT))
            ? List.of()
            : Collections.list(request.getHeaders(name));
    return texts.isEmpty() ? null : texts.size() == 1 ? texts.get(0) : texts;
  }

  private static Map<String, List<MultipartFile>> files(HttpServletRequest request) {
    MultipartRequest multipart = WebUtils.getNativeRequest(request, MultipartRequest.class);
    return multipart == null ? Map.of() : multipart.getMultiFileMap();
  }

  private static Map<String, String> pathVariables(HttpServletRequest request) {
    Map<String, String> variables = new LinkedHashMap<>();
    if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
        instanceof Map<?, ?> found) {
      found.forEach((key, text) -> variables.put(key.toString(), text.toString()));
    }
    return variables;
  }
}
