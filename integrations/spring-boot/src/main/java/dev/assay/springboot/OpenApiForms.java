package dev.assay.springboot;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Describes a query or a form record by the keys that a client sends. */
final class OpenApiForms {
  private static final String FORM = "application/x-www-form-urlencoded";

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
  }

  static void addParameters(
      Operation operation, String path, Argument argument, ComponentSchemas schemas) {
    for (Parameter field : fields(path, argument, schemas)) {
      add(operation, field);
    }
  }

  static void addBody(
      Operation operation, String path, Argument argument, ComponentSchemas schemas) {
    Schema<?> form = ComponentSchemas.model(ComponentSchemas.read("{\"type\": \"object\"}"));
    for (Parameter field : fields(path, argument, schemas)) {
      if (field.getIn().equals("path")) {
        add(operation, field);
      } else {
        form.addProperty(field.getName(), field.getSchema());
        if (field.getRequired()) {
          form.addRequiredItem(field.getName());
        }
      }
    }
    operation.setRequestBody(new RequestBody().content(OpenApiOperation.content(FORM, form)));
  }

  private static void add(Operation operation, Parameter field) {
    List<Parameter> present = operation.getParameters();
    if (present == null || present.stream().noneMatch(p -> field.getName().equals(p.getName()))) {
      operation.addParametersItem(field);
    }
  }

  private static List<Parameter> fields(String path, Argument argument, ComponentSchemas schemas) {
    JsonNode record = schemas.target(schemas.link(Parseables.parser(argument.type())));
    List<Parameter> fields = new ArrayList<>();
    addFields(fields, "", true, List.of(record), schemas);
    for (Parameter field : fields) {
      if (path.contains("{" + field.getName() + "}")) {
        field.in("path").required(true);
      }
    }
    return fields;
  }

  /** Adds the keys of the last record; the others enclose it, and end a recursion. */
  private static void addFields(
      List<Parameter> fields,
      String prefix,
      boolean needed,
      List<JsonNode> records,
      ComponentSchemas schemas) {
    JsonNode record = records.get(records.size() - 1);
    Set<String> required = new HashSet<>();
    record.path("required").forEach(key -> required.add(key.asText()));
    for (Map.Entry<String, JsonNode> property : record.path("properties").properties()) {
      String key = prefix + property.getKey();
      JsonNode schema = property.getValue();
      JsonNode target = schemas.target(schema.has("anyOf") ? schema.get("anyOf").get(0) : schema);
      boolean must = needed && required.contains(property.getKey());
      if (!target.has("properties")) {
        // Browsers leave out an unticked box and an empty choice, so neither is required.
        boolean implied = Set.of("boolean", "array").contains(target.path("type").asText());
        fields.add(
            new Parameter()
                .in("query")
                .name(key)
                .required(must && !implied)
                .description(schema.path("description").textValue())
                .schema(ComponentSchemas.model(schema)));
      } else if (!records.contains(target)) {
        List<JsonNode> deeper = new ArrayList<>(records);
        deeper.add(target);
        addFields(fields, key + ".", must, deeper, schemas);
      }
    }
  }
}
