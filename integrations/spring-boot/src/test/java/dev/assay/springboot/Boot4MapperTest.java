package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.springboot.app.Model.Note;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.json.JsonMapper;

class Boot4MapperTest extends ServerTest {
  @Test
  void theApplicationsMapperIsUntouched(@Autowired JsonMapper mapper) {
    Note invalid = new Note("x");
    assertThat(mapper.readValue(mapper.writeValueAsString(invalid), Note.class)).isEqualTo(invalid);
  }
}
