package dev.assay.springboot;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Describes a query or a form record by the keys that a client sends. */
final class OpenApiForms {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String MULTIPART = "multipart/form-data";

  private OpenApiForms() {}

  /** Springdoc gives one parameter for the record or, if it flattens it, one for each component. */
  static void clear(Operation operation, Argument argument, boolean readsBody) {
    Set<String> names = new HashSet<>(List.of(argument.name()));
    RecordComponent[] components = argument.type().toClass().getRecordComponents();
    for (RecordComponent component : components == null ? new RecordComponent[0] : components) {
      names.add(component.getName());
    }
    if (operation.getParameters() != null) {
      operation
          .getParameters()
          .removeIf(
              parameter ->
                  "query".equals(parameter.getIn())
                      && names.contains(parameter.getName().split("\\.", -1)[0]));
    }
    if (!readsBody) {
      operation.setRequestBody(null);
    }
    RequestBody body = operation.getRequestBody();
    if (body != null && body.getContent() != null && body.getContent().containsKey(MULTIPART)) {
      // Beside a file, springdoc takes the whole record for one more part.
      Schema<?> parts = body.getContent().get(MULTIPART).getSchema();
      if (parts != null && parts.getProperties() != null) {
        parts.getProperties().remove(argument.name());
      }
    }
  }

  static void addParameters(Operation operation, String path, List<FormKeys.Key> keys) {
    keys.forEach(key -> add(operation, path, key));
  }

  static void addBody(Operation operation, String path, List<FormKeys.Key> keys) {
    Schema<?> form = ComponentSchemas.model(ComponentSchemas.read("{\"type\": \"object\"}"));
    for (FormKeys.Key key : keys) {
      if (isIn(path, key)) {
        add(operation, path, key);
      } else {
        form.addProperty(key.name(), ComponentSchemas.model(key.schema()));
        if (key.required() && !requires(form, key)) {
          form.addRequiredItem(key.name());
        }
      }
    }
    boolean hasFiles =
        keys.stream().anyMatch(key -> key.schema().findValuesAsText("format").contains("binary"));
    operation.setRequestBody(
        new RequestBody().content(OpenApiOperation.content(hasFiles ? MULTIPART : FORM, form)));
  }

  /** Two records of one method may share a key. */
  private static boolean requires(Schema<?> form, FormKeys.Key key) {
    return form.getRequired() != null && form.getRequired().contains(key.name());
  }

  private static void add(Operation operation, String path, FormKeys.Key key) {
    String place = isIn(path, key) ? "path" : "query";
    List<Parameter> present = operation.getParameters();
    if (present == null
        || present.stream()
            .noneMatch(
                other -> key.name().equals(other.getName()) && place.equals(other.getIn()))) {
      // A map is sent as labels[gift]=yes, which OpenAPI calls a deep object.
      boolean isMap = key.schema().findValue("additionalProperties") != null;
      operation.addParametersItem(
          new Parameter()
              .in(place)
              .name(key.name())
              .style(isMap ? Parameter.StyleEnum.DEEPOBJECT : null)
              .explode(isMap ? true : null)
              .required(key.required() || isIn(path, key))
              .description(key.schema().path("description").textValue())
              .schema(ComponentSchemas.model(key.schema())));
    }
  }

  private static boolean isIn(String path, FormKeys.Key key) {
    return path.contains("{" + key.name() + "}");
  }
}
