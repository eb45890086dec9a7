package dev.assay.tests.schema;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;

/** An independent validator, which reads the meta-schema from its own jar. */
public final class Oracle {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  public static final Oracle META =
      new Oracle(
          REGISTRY.getSchema(SchemaLocation.of("https://json-schema.org/draft/2020-12/schema")));

  private final Schema schema;

  private Oracle(Schema schema) {
    this.schema = schema;
  }

  public static Oracle of(String schema) {
    Schema loaded = REGISTRY.getSchema(schema, InputFormat.JSON);
    loaded.initializeValidators();
    return new Oracle(loaded);
  }

  public List<String> faults(String json) {
    return schema.validate(json, InputFormat.JSON).stream().map(Object::toString).toList();
  }
}
