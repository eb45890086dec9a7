package dev.assay.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.assay.annotations.Parseable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.NamedType;

class MappedComponentTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  interface Pet {}

  record Cat(int lives) implements Pet {}

  @Parseable
  record Owner(Pet pet) {}

  @Test
  void theMapperThatHasTheModuleReadsWhatIsHandedOver() {
    ObjectMapper mapper =
        JsonMapper.builder()
            .addModule(new AssayModule())
            .registerSubtypes(new NamedType(Cat.class, "cat"))
            .build();
    assertThat(mapper.readValue("{\"pet\":{\"kind\":\"cat\",\"lives\":9}}", Owner.class).pet())
        .isEqualTo(new Cat(9));
  }
}
