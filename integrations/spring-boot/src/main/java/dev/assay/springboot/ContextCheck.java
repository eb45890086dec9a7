package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.spi.Introspection;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/** Stops an application at start-up if a handler's input needs {@code @Context} that is missing. */
final class ContextCheck implements SmartInitializingSingleton {
  private final ListableBeanFactory beans;
  private final WebStack stack;

  /** The types whose rules have been looked at. */
  private final Set<Class<?>> seen = new HashSet<>();

  ContextCheck(ListableBeanFactory beans, WebStack stack) {
    this.stack = stack;
    this.beans = beans;
  }

  @Override
  public void afterSingletonsInstantiated() {
    for (HandlerMethod handler : stack.handlers()) {
      for (MethodParameter parameter : handler.getMethodParameters()) {
        Set<Class<?>> types = TypeGraph.parseablesIn(ResolvableType.forMethodParameter(parameter));
        if (!types.isEmpty() && stack.isReadFromRequest(parameter)) {
          types.forEach(type -> check(type, handler));
        }
      }
    }
    seen.clear();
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
