package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.spi.Introspection;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Stops an application at start-up if a handler's input needs {@code @Context} that is missing. */
final class ContextCheck implements SmartInitializingSingleton {
  private final ListableBeanFactory beans;

  /** The types whose rules have been looked at. */
  private final Set<Class<?>> seen = new HashSet<>();

  ContextCheck(ListableBeanFactory beans) {
    this.beans = beans;
  }

  @Override
  public void afterSingletonsInstantiated() {
    for (RequestMappingInfoHandlerMapping mapping :
        beans.getBeansOfType(RequestMappingInfoHandlerMapping.class).values()) {
      for (HandlerMethod handler : mapping.getHandlerMethods().values()) {
        for (MethodParameter parameter : handler.getMethodParameters()) {
          Set<Class<?>> types = Holders.parseablesIn(ResolvableType.forMethodParameter(parameter));
          if (!types.isEmpty() && isInput(parameter)) {
            types.forEach(type -> check(type, handler));
          }
        }
      }
    }
    seen.clear();
  }

  /** A record from the session, or from the application's own resolver, is not parsed. */
  private boolean isInput(MethodParameter parameter) {
    return beans.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
        .flatMap(adapter -> Stream.ofNullable(adapter.getArgumentResolvers()))
        .flatMap(List::stream)
        .filter(resolver -> resolver.supportsParameter(parameter))
        .findFirst()
        .filter(
            resolver ->
                resolver instanceof ParsingResolver
                    || resolver instanceof DropInResolver
                    || resolver instanceof AbstractMessageConverterMethodArgumentResolver)
        .isPresent();
  }

  private void check(Class<?> type, HandlerMethod handler) {
    if (!seen.add(type)) {
      return;
    }

    // Type arguments are among the classes that are checked, so any will do here.
    Class<?>[] arguments = new Class<?>[type.getTypeParameters().length];
    Arrays.fill(arguments, Object.class);
    Parser<Object> parser;
    try {
      parser = Parseables.parser(ResolvableType.forClassWithGenerics(type, arguments));
    } catch (IllegalArgumentException unprocessed) {
      return; // Its first request explains that the processor did not run.
    }
    Introspection.contextTypes(parser).forEach(needed -> require(needed, handler));
  }

  private void require(Class<?> type, HandlerMethod handler) {
    try {
      beans.getBean(Options.class).context(type);
    } catch (IllegalStateException | BeansException e) {
      // A bean of request scope exists, but cannot be made yet.
      if (e instanceof BeansException || beans.getBeanNamesForType(type).length == 0) {
        throw new IllegalStateException(
            "The input of "
                + handler
                + " has a rule that needs a "
                + type.getName()
                + " as @Context. Define one bean of that type, or give the Options bean one by withContext",
            e);
      }
    }
  }
}
