package dev.assay.springboot;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.method.HandlerMethod;

/** The arguments of one operation that Assay parses. */
final class OpenApiOperation {
  private static final Set<HttpMethod> WITH_BODY =
      Set.of(HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH);

  private static final JsonNode PROBLEM =
      ComponentSchemas.read(
          """
          {"root": {"$ref": "#/$defs/InvalidRequest"}, "$defs": {
            "InvalidRequest": {"type": "object", "required": ["status", "errors"], "properties": {
              "type": {"type": "string"}, "title": {"type": "string"}, "status": {"type": "integer"},
              "errors": {"type": "array", "items": {"$ref": "#/$defs/RequestIssue"}}}},
            "RequestIssue": {"type": "object", "required": ["pointer", "code", "detail"],
              "properties": {"pointer": {"type": "string"}, "code": {"type": "string"},
                "detail": {"type": "string"}, "location": {"type": "string"},
                "causes": {"type": "array", "items": {"$ref": "#/$defs/RequestIssue"}}}}}}
          """);

  private final Operation operation;
  private final List<Argument> arguments = new ArrayList<>();
  private boolean readsBody;

  OpenApiOperation(Operation operation, HandlerMethod handler, Predicate<Argument> applies) {
    this.operation = operation;
    for (Argument argument : Argument.allOf(handler)) {
      ArgumentSource place = ArgumentSource.of(argument);
      readsBody |= place == ArgumentSource.BODY || place == ArgumentSource.PART || isFile(argument);
      if (isParsed(argument, place) && applies.test(argument)) {
        arguments.add(argument);
      }
    }
  }

  boolean isParsed() {
    return !arguments.isEmpty();
  }

  /** Takes out the schemas that springdoc has derived from the Java types. */
  void clear() {
    for (Argument argument : arguments) {
      if (ArgumentSource.of(argument) == ArgumentSource.FORM) {
        OpenApiForms.clear(operation, argument, readsBody);
      } else {
        put(argument, new JsonSchema());
      }
      if (argument.isEntity() && operation.getParameters() != null) {
        // Springdoc takes an entity for a query parameter.
        operation
            .getParameters()
            .removeIf(parameter -> argument.name().equals(parameter.getName()));
      }
    }
  }

  void describe(String path, HttpMethod method, ComponentSchemas schemas) {
    List<FormKeys.Key> keys = new ArrayList<>();
    for (Argument argument : arguments) {
      if (ArgumentSource.of(argument) == ArgumentSource.FORM) {
        keys.addAll(FormKeys.of(argument, schemas));
      } else {
        Schema<?> schema = schemas.describe(argument.sentType());
        argument
            .defaultText()
            .ifPresent(text -> schema.setDefault(schemas.defaultValue(text, schema)));
        put(argument, schema);
      }
    }
    if (keys.isEmpty() || readsBody || !WITH_BODY.contains(method)) {
      OpenApiForms.addParameters(operation, path, keys);
    } else {
      OpenApiForms.addBody(operation, path, keys);
    }
    if (arguments.stream().anyMatch(one -> !one.takesResult() && !one.takesErrors())) {
      Schema<?> problem =
          ComponentSchemas.model(schemas.add(PROBLEM.get("$defs"), PROBLEM.get("root")));
      operation
          .getResponses()
          .putIfAbsent(
              "400",
              new ApiResponse()
                  .description("The request has issues")
                  .content(content("application/problem+json", problem)));
    }
  }

  static Content content(String mediaType, Schema<?> schema) {
    return new Content().addMediaType(mediaType, new MediaType().schema(schema));
  }

  private void put(Argument argument, Schema<?> schema) {
    ArgumentSource place = ArgumentSource.of(argument);
    if (place == ArgumentSource.NAMED && operation.getParameters() != null) {
      for (Parameter parameter : operation.getParameters()) {
        if (argument.name().equals(parameter.getName())) {
          parameter.setSchema(withBounds(schema, argument));
        }
      }
    }
    if (argument.isEntity() && operation.getRequestBody() == null) {
      operation.setRequestBody(new RequestBody().content(content("application/json", schema)));
    }
    RequestBody body = operation.getRequestBody();
    if (body == null || body.getContent() == null) {
      return;
    }
    for (MediaType media : body.getContent().values()) {
      Schema<?> whole = media.getSchema();
      if (place == ArgumentSource.BODY) {
        media.setSchema(withBounds(schema, argument));
      } else if (whole != null && whole.getProperties() != null) {
        whole.getProperties().replace(argument.name(), schema);
      }
    }
  }

  /** Adds the size of a list that Jakarta's {@code @Size} on the parameter allows. */
  private static Schema<?> withBounds(Schema<?> schema, Argument argument) {
    MergedAnnotation<?> size =
        MergedAnnotations.from(argument.parameter().getParameterAnnotations())
            .get("jakarta.validation.constraints.Size");
    if (size.isPresent() && schema.getItems() != null) {
      schema.setMinItems(size.hasDefaultValue("min") ? null : size.getInt("min"));
      schema.setMaxItems(size.hasDefaultValue("max") ? null : size.getInt("max"));
    }
    return schema;
  }

  /** A file makes the body multipart, whatever annotation it has. */
  private static boolean isFile(Argument argument) {
    // By name, because an application has either the servlet API or WebFlux.
    return argument
        .type()
        .toString()
        .matches(
            "([\\w.]+<)?(org\\.springframework\\.[\\w.]+\\.multipart\\.\\w+|jakarta\\.servlet\\.http\\.Part)(>|\\[])?");
  }

  private static boolean isParsed(Argument argument, ArgumentSource place) {
    io.swagger.v3.oas.annotations.Parameter documented =
        argument.parameter().getParameterAnnotation(io.swagger.v3.oas.annotations.Parameter.class);
    if (documented != null && documented.hidden()) {
      return false;
    }
    return switch (place) {
      case BODY, PART -> TypeGraph.containsParseable(argument.type());
      case NAMED -> NamedValues.parses(argument);
      case FORM -> Parseables.isParseable(argument.type().toClass());
      case ELSEWHERE -> false;
    };
  }
}
