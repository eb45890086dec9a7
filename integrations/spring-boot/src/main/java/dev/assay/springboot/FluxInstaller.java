package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;

/**
 * Adds Assay to the parts of WebFlux that read requests and write responses. HTTP clients have
 * codecs of their own.
 */
final class FluxInstaller implements BeanPostProcessor, SmartInitializingSingleton, WebStack {
  private final JacksonCodecCopies responseCodecs = new JacksonCodecCopies(Mapper::forResponses);
  private final List<List<HandlerMethodArgumentResolver>> chains = new ArrayList<>();
  private final Supplier<FluxFormats> formats = SingletonSupplier.of(this::createFormats);
  private final Supplier<Optional<DropIn>> dropIn = SingletonSupplier.of(this::createDropIn);
  private final ApplicationContext context;

  FluxInstaller(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof ServerCodecConfigurer codecs) {
      codecs.customCodecs().register(new FluxBodyReader(formats, options()));
      return new FluxCodecs(codecs, responseCodecs, dropIn().orElse(null));
    }
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      // WebFlux asks custom resolvers only after its own, and has no API for their order.
      DirectFieldAccessor fields = new DirectFieldAccessor(adapter);
      chains.add(wrap(fields.getPropertyValue("methodResolver.requestMappingResolvers")));
      wrap(fields.getPropertyValue("methodResolver.modelAttributeResolvers"));
    }
    return bean;
  }

  @Override
  public void afterSingletonsInstantiated() {
    responseCodecs.start();
  }

  @Override
  public List<HandlerMethod> handlers() {
    return context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
        .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
        .toList();
  }

  @Override
  public boolean isReadFromRequest(MethodParameter parameter) {
    return chains.stream()
        .flatMap(List::stream)
        .filter(resolver -> resolver.supportsParameter(parameter))
        .findFirst()
        .filter(FluxResolver.class::isInstance)
        .isPresent();
  }

  @Override
  public Optional<Mapper> json() {
    return formats.get().json();
  }

  @Override
  public Optional<DropIn> dropIn() {
    return dropIn.get();
  }

  @Override
  public JacksonCodecCopies responseCodecs() {
    return responseCodecs;
  }

  /**
   * Puts one of Assay's resolvers before each of Spring's that reads input, and returns the list.
   */
  private List<HandlerMethodArgumentResolver> wrap(@Nullable Object list) {
    @SuppressWarnings("unchecked") // The tests hold both supported versions of Spring to this.
    var resolvers = (List<HandlerMethodArgumentResolver>) Objects.requireNonNull(list);
    DropIn mode = dropIn.get().orElse(null);
    FluxForms forms = new FluxForms(options(), mode);
    for (int i = resolvers.size() - 1; i >= 0; i--) {
      if (FluxResolver.readsInput(resolvers.get(i))) {
        resolvers.add(i, new FluxResolver(resolvers.get(i), resolvers, forms, mode));
      }
    }
    return resolvers;
  }

  private FluxFormats createFormats() {
    return new FluxFormats(
        context.getBeanProvider(ServerCodecConfigurer.class).stream()
            .flatMap(codecs -> codecs.getReaders().stream())
            .toList(),
        options(),
        dropIn.get().orElse(null));
  }

  private Optional<DropIn> createDropIn() {
    return DropIn.ifSet(context, "webFluxValidator", () -> formats.get().json());
  }

  private Options options() {
    return context.getBean(Options.class);
  }
}
