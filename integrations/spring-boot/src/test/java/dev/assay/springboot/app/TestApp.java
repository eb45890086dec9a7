package dev.assay.springboot.app;

import dev.assay.springboot.app.Model.Item;
import dev.assay.springboot.app.Model.Note;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

@SpringBootApplication(proxyBeanMethods = false)
public class TestApp implements WebMvcConfigurer {
  @Bean
  RouterFunction<ServerResponse> functions() {
    return RouterFunctions.route()
        .POST("/function", request -> ServerResponse.ok().body("" + request.body(Item.class)))
        .build();
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(new CurrentResolver());
  }

  static final class NoteConverter extends AbstractHttpMessageConverter<Note> {
    NoteConverter() {
      super(MediaType.valueOf("text/x-note"));
    }

    @Override
    protected boolean supports(Class<?> type) {
      return type == Note.class;
    }

    @Override
    protected Note readInternal(Class<? extends Note> type, HttpInputMessage in)
        throws IOException {
      return new Note(new String(in.getBody().readAllBytes(), StandardCharsets.UTF_8));
    }

    @Override
    protected void writeInternal(Note note, HttpOutputMessage out) throws IOException {
      out.getBody().write(note.text().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static final class CurrentResolver implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return parameter.hasParameterAnnotation(FormController.Current.class);
    }

    @Override
    public Object resolveArgument(
        MethodParameter parameter,
        ModelAndViewContainer model,
        NativeWebRequest request,
        WebDataBinderFactory binders) {
      return new Note("resolved");
    }
  }
}
