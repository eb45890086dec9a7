package dev.assay.springboot.app;

import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.assay.springboot.app.Model.Remark;
import java.util.List;
import org.springframework.boot.autoconfigure.jackson.Jackson2ObjectMapperBuilderCustomizer;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The part of the application that is written differently for Spring Boot 4. */
@Component
class Boot3Setup implements WebMvcConfigurer, Jackson2ObjectMapperBuilderCustomizer {
  @Override
  public void customize(Jackson2ObjectMapperBuilder builder) {
    builder.postConfigurer(
        mapper -> mapper.registerSubtypes(new NamedType(Remark.class, "remark")));
  }

  @Override
  public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
    converters.add(0, new TestApp.NoteConverter());
  }
}
