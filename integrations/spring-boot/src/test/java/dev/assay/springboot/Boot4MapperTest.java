package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.jackson.common.Mapper;
import dev.assay.springboot.app.Model.Note;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.mock.http.MockHttpOutputMessage;
import tools.jackson.databind.json.JsonMapper;

class Boot4MapperTest extends ServerTest {
  @Test
  void theApplicationsMapperIsUntouched(@Autowired JsonMapper mapper) {
    Note invalid = new Note("x");
    assertThat(mapper.readValue(mapper.writeValueAsString(invalid), Note.class)).isEqualTo(invalid);
  }

  @Parseable(encodable = true)
  record Credentials(String user, @Secret String password) {}

  record Holder(Credentials credentials) {}

  @Test
  void aMapperThatIsRegisteredForOneTypeHidesSecretsToo() throws IOException {
    JacksonJsonHttpMessageConverter converter = new JacksonJsonHttpMessageConverter();
    converter.registerMappersForType(
        Holder.class, mappers -> mappers.put(MediaType.APPLICATION_JSON, new JsonMapper()));

    assertThat(written(new JacksonCodecCopies(Mapper::forResponses).of(converter)))
        .isEqualTo("{\"credentials\":{\"user\":\"ada\"}}");
    assertThat(written(converter)).contains("hunter2");
  }

  private static String written(JacksonJsonHttpMessageConverter converter) throws IOException {
    MockHttpOutputMessage message = new MockHttpOutputMessage();
    converter.write(
        new Holder(new Credentials("ada", "hunter2")), MediaType.APPLICATION_JSON, message);
    return message.getBodyAsString();
  }
}
