package dev.assay.jackson2;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.assay.annotations.Parseable;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MappedComponentTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  interface Pet {}

  record Cat(int lives) implements Pet {}

  @Parseable
  record Owner(Pet pet) {}

  @Test
  void theMapperThatHasTheModuleReadsWhatIsHandedOver() throws IOException {
    ObjectMapper mapper =
        JsonMapper.builder()
            .addModule(new AssayModule())
            .registerSubtypes(new NamedType(Cat.class, "cat"))
            .build();
    assertThat(mapper.readValue("{\"pet\":{\"kind\":\"cat\",\"lives\":9}}", Owner.class).pet())
        .isEqualTo(new Cat(9));
  }
}
