package dev.assay.springboot;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;

/** A body with the parameter that it is for, which Spring does not tell a converter. */
record ArgumentBody(HttpInputMessage message, MethodParameter parameter)
    implements HttpInputMessage {
  /** Returns the class in the parameter's {@code @JsonView}, or null if there is none. */
  static @Nullable Class<?> viewOf(MethodParameter parameter) {
    MergedAnnotation<?> view =
        MergedAnnotations.from(parameter.getParameterAnnotations())
            .get("com.fasterxml.jackson.annotation.JsonView");
    return view.isPresent() ? view.getClassArray("value")[0] : null;
  }

  @Override
  public InputStream getBody() throws IOException {
    return message.getBody();
  }

  @Override
  public HttpHeaders getHeaders() {
    return message.getHeaders();
  }
}
