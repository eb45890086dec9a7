package dev.assay.springboot;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;

/**
 * Describes requests, and the responses that encoders write, with Assay's schemas.
 *
 * <p>There are two passes. The first takes springdoc's schemas out of each request; springdoc then
 * drops the components that nothing uses, which frees their names for the second.
 */
final class OpenApiRequests implements GlobalOperationCustomizer, GlobalOpenApiCustomizer, Ordered {
  /** Links an operation to its method between the passes, and survives copying. */
  private static final String MARK = "x-assay-handler";

  private final Map<String, HandlerMethod> handlers = new ConcurrentHashMap<>();

  private final Predicate<Argument> applies;

  /** Describes the parseable arguments that a predicate accepts. */
  OpenApiRequests(Predicate<Argument> applies) {
    this.applies = applies;
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    OpenApiOperation request = new OpenApiOperation(operation, handler, applies);
    OpenApiResponses responses = new OpenApiResponses(operation, handler);
    if (request.isParsed() || responses.isEncoded()) {
      request.clear();
      responses.clear();
      String mark = handler.getBeanType().getName() + " " + handler.getMethod();
      handlers.put(mark, handler);
      operation.addExtension(MARK, mark);
    }
    return operation;
  }

  @Override
  public void customise(OpenAPI document) {
    if (document.getPaths() == null) {
      return;
    }
    if (document.getComponents() == null) {
      document.setComponents(new Components());
    }
    ComponentSchemas schemas = new ComponentSchemas(document.getComponents());
    // Responses come first, so that where the two differ the request's name ends in "Input".
    for (PathItem item : document.getPaths().values()) {
      for (Operation operation : item.readOperations()) {
        Object mark =
            operation.getExtensions() == null ? null : operation.getExtensions().get(MARK);
        HandlerMethod handler = mark == null ? null : handlers.get(mark.toString());
        if (handler != null) {
          new OpenApiResponses(operation, handler).describe(schemas);
        }
      }
    }
    document.getPaths().forEach((path, item) -> describe(path, item, schemas));
  }

  private void describe(String path, PathItem item, ComponentSchemas schemas) {
    item.readOperationsMap()
        .forEach(
            (method, operation) -> {
              Map<String, Object> extensions = operation.getExtensions();
              Object mark = extensions == null ? null : extensions.remove(MARK);
              HandlerMethod handler = mark == null ? null : handlers.get(mark.toString());
              if (handler != null) {
                new OpenApiOperation(operation, handler, applies).describe(path, method, schemas);
              }
            });
  }
}
