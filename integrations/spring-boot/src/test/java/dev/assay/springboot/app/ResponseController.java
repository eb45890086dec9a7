package dev.assay.springboot.app;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import dev.assay.Patch;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

@RestController
@RequestMapping("/responses")
public class ResponseController {
  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  public record Profile(
      Handle userName,
      @Flatten(prefix = "home_") Place home,
      Plan plan,
      @Default("1") @Min(1) int seatCount,
      @Secret Optional<String> apiKey) {
    public record Place(String postCode) {}
  }

  @Parseable(encodable = true, shape = Shape.VALUE)
  public record Handle(String value) {}

  @Parseable(encodable = true, discriminator = "type", naming = Naming.SNAKE_CASE)
  public sealed interface Plan {
    record PaidYearly(int cents) implements Plan {}
  }

  public record Roster(
      @JsonView(Brief.class) List<Profile> profiles, @JsonView(String.class) int totalCount) {}

  interface Brief {}

  /** What is not encodable, in shapes that Jackson does and does not keep. */
  @Parseable
  public record Legacy(
      Kept kept,
      Renamed renamed,
      Brand brand,
      Edit edit,
      Dated dated,
      Colour colour,
      Happening event) {
    public record Kept(
        @JsonProperty("full_name") String name,
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String pin,
        LocalDate day) {}

    public record Renamed(@Name("e-mail") String email) {}

    @Parseable(shape = Shape.VALUE)
    public record Brand(String value) {}

    public record Edit(Patch<String> name) {}

    public record Dated(@DatePattern("dd.MM.yyyy") LocalDate day) {}

    @Parseable(naming = Naming.KEBAB_CASE)
    public enum Colour {
      DARK_RED
    }

    @Parseable(discriminator = "type")
    public sealed interface Happening {
      record Opened(int id) implements Happening {}
    }
  }

  public static final Profile ADA =
      new Profile(
          new Handle("adä"),
          new Profile.Place("0150"),
          new Plan.PaidYearly(900),
          2,
          Optional.of("hush"));

  @GetMapping("/profile")
  Profile profile() {
    return ADA;
  }

  @PutMapping("/profile")
  String put(@RequestBody Profile profile) {
    return profile.toString();
  }

  @GetMapping("/list")
  CompletableFuture<ResponseEntity<List<Profile>>> list() {
    return CompletableFuture.completedFuture(ResponseEntity.ok(List.of(ADA)));
  }

  @GetMapping("/envelope")
  Roster envelope() {
    return new Roster(List.of(ADA), 1);
  }

  @GetMapping("/view")
  @JsonView(Brief.class)
  Roster view() {
    return envelope();
  }

  @GetMapping("/untyped")
  Map<String, Object> untyped() {
    return Map.of("data", ADA);
  }

  @GetMapping(value = "/parts", produces = "multipart/form-data")
  MultiValueMap<String, Object> parts() {
    return new LinkedMultiValueMap<>(Map.of("profile", List.<Object>of(ADA)));
  }

  @GetMapping("/advised")
  Profile advised() {
    return ADA;
  }

  @GetMapping("/thrown")
  void thrown() {
    throw new UnsupportedOperationException();
  }

  @ExceptionHandler
  Roster handle(UnsupportedOperationException e) {
    return envelope();
  }

  @GetMapping("/broken")
  Profile broken() {
    return new Profile(null, null, null, 1, Optional.empty());
  }

  @GetMapping({"/legacy", "/legacy-again"})
  List<Legacy> legacy() {
    return List.of();
  }

  @GetMapping(value = "/invalid", produces = "application/json")
  String invalid() {
    return "{\"user_name\":\"a\",\"home_post_code\":\"1\",\"plan\":{\"type\":\"paid_yearly\",\"cents\":1},\"seat_count\":0}";
  }

  @PutMapping("/text")
  String text(@RequestBody byte[] body) {
    return new String(body, StandardCharsets.UTF_8).replace("ä", "a");
  }

  @Bean
  static RouterFunction<ServerResponse> responseFunctions() {
    return RouterFunctions.route()
        .GET("/responses/function", request -> ServerResponse.ok().body(Map.of("data", ADA)))
        .GET("/responses/member", request -> ServerResponse.ok().body(ADA.plan()))
        .build();
  }

  @ControllerAdvice(assignableTypes = ResponseController.class)
  static class Wrapping implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(
        MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
      return result.getExecutable().getName().equals("advised");
    }

    @Override
    public Object beforeBodyWrite(
        Object body,
        MethodParameter result,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> converter,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return Map.of("data", body);
    }
  }
}
