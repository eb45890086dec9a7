package dev.assay.springboot.app;

import dev.assay.springboot.app.Model.Remark;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.NamedType;

/** The part of the application that is written differently for Spring Boot 3. */
@Component
class Boot4Setup implements WebMvcConfigurer, JsonMapperBuilderCustomizer {
  @Override
  public void customize(JsonMapper.Builder builder) {
    builder.registerSubtypes(new NamedType(Remark.class, "remark"));
  }

  @Override
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
    builder.addCustomConverter(new TestApp.NoteConverter());
  }
}
