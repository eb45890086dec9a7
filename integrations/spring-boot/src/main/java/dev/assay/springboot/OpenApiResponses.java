package dev.assay.springboot;

import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;

/** The successful responses of one operation, where an encoder writes all or a part of them. */
record OpenApiResponses(Operation operation, HandlerMethod handler) {
  private Optional<ResolvableType> body() {
    return Responses.bodyOf(handler).filter(Encodables::containsEncodable);
  }

  boolean isEncoded() {
    return body().isPresent();
  }

  /** Takes out the schemas that springdoc has derived from the Java types. */
  void clear() {
    body().ifPresent(type -> derived().forEach(media -> media.setSchema(new JsonSchema())));
  }

  void describe(ComponentSchemas schemas) {
    body()
        .ifPresent(
            type -> derived().forEach(media -> media.setSchema(schemas.describeOutput(type))));
  }

  private List<MediaType> derived() {
    return Stream.ofNullable(operation.getResponses())
        .flatMap(responses -> responses.entrySet().stream())
        .filter(response -> response.getKey().startsWith("2") && !isDocumented(response.getKey()))
        .flatMap(response -> Stream.ofNullable(response.getValue().getContent()))
        .flatMap(content -> content.values().stream())
        .toList();
  }

  /** Whether the application has named a schema for a status itself. */
  private boolean isDocumented(String status) {
    Stream<ApiResponse> inOperation =
        Stream.ofNullable(
                handler.getMethodAnnotation(io.swagger.v3.oas.annotations.Operation.class))
            .flatMap(documented -> Stream.of(documented.responses()));
    return Stream.concat(
            inOperation,
            AnnotatedElementUtils.findMergedRepeatableAnnotations(
                handler.getMethod(), ApiResponse.class)
                .stream())
        .filter(response -> response.responseCode().equals(status))
        .flatMap(response -> Stream.of(response.content()))
        .flatMap(content -> Stream.of(content.schema(), content.array().schema()))
        .map(schema -> schema.ref().isEmpty() ? schema.implementation() : Object.class)
        // A schema derived from an encodable type would be Jackson's view of it.
        .anyMatch(
            named ->
                named != Void.class
                    && !Encodables.containsEncodable(ResolvableType.forClass(named)));
  }
}
