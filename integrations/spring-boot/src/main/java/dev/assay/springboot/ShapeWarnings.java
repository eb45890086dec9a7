package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import dev.assay.spi.Introspection;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.ResolvableType;

/**
 * Warns, as the application starts, of each response type that a client could not send back, and
 * stops it if a response could leak a secret.
 */
final class ShapeWarnings implements SmartInitializingSingleton {
  private static final Log LOG = LogFactory.getLog(ShapeWarnings.class);

  private final WebStack stack;

  ShapeWarnings(WebStack stack) {
    this.stack = stack;
  }

  @Override
  public void afterSingletonsInstantiated() {
    String failure = stack.responseCodecs().failure();
    if (failure != null
        && bodies()
            .anyMatch(
                body -> Encodables.containsEncodable(body) && Encodables.forType(body).isEmpty())) {
      throw new IllegalStateException(
          failure
              + ". Override copy() in a subclass of ObjectMapper, or make the outer class encodable");
    }
    if (LOG.isWarnEnabled()) {
      warnings().forEach(LOG::warn);
    }
  }

  Stream<String> warnings() {
    return stack.json().stream().flatMap(this::warnings);
  }

  private Stream<ResolvableType> bodies() {
    return stack.handlers().stream().flatMap(handler -> Responses.bodyOf(handler).stream());
  }

  /** Under drop-in, the mapper that writes such a type also converts its values on the way in. */
  private boolean isReadByMapper(Class<?> type) {
    return stack.dropIn().isPresent() && Parseables.isAdopted(type);
  }

  private Stream<String> warnings(Mapper mapper) {
    ShapeComparison comparison = new ShapeComparison(mapper);
    return bodies()
        .flatMap(body -> TypeGraph.parseablesIn(body).stream())
        .filter(type -> !Introspection.isEncodable(type) && !isReadByMapper(type))
        .distinct()
        .sorted(Comparator.comparing(Class::getName))
        .flatMap(
            type ->
                comparison.difference(type).stream()
                    .map(
                        difference ->
                            type.getName()
                                + " is sent in responses in a shape that Assay does not read:"
                                + " Jackson "
                                + difference
                                + ". Write @Parseable(encodable = true) on it"));
  }
}
