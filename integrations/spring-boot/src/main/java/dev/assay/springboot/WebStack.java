package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import java.util.List;
import java.util.Optional;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** What the checks at start-up and the OpenAPI document need to know of Spring MVC or WebFlux. */
interface WebStack {
  /** Returns the methods of all controllers. */
  List<HandlerMethod> handlers();

  /** Returns false for a value from the session, or from the application's own resolver. */
  boolean isReadFromRequest(MethodParameter parameter);

  /** Returns the mapper that reads JSON bodies, if one of Spring's Jackson codecs does. */
  Optional<Mapper> json();

  /** Returns an instance if {@code assay.drop-in} is set. */
  Optional<DropIn> dropIn();

  /** Returns the copies of Jackson's codecs that write responses. */
  JacksonCodecCopies responseCodecs();

  /** Returns whether an argument is read by Assay's rules, and so described by its schemas. */
  default boolean usesAssayRules(Argument argument) {
    return dropIn().map(mode -> mode.plan(argument).mode() == DropIn.Mode.ASSAY).orElse(true);
  }
}
