package dev.assay.springboot;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.HandlerMethod;

/** Finds what a controller's method answers with. */
final class Responses {
  private static final List<Class<?>> WRAPPERS =
      List.of(
          HttpEntity.class,
          Callable.class,
          CompletionStage.class,
          Future.class,
          DeferredResult.class,
          WebAsyncTask.class);

  private Responses() {}

  /** Returns the declared type of the body, unless the method gives a view or a model's value. */
  static Optional<ResolvableType> bodyOf(HandlerMethod handler) {
    boolean isBody =
        handler.hasMethodAnnotation(ResponseBody.class)
            || AnnotatedElementUtils.hasAnnotation(handler.getBeanType(), ResponseBody.class);
    return unwrapped(
        ResolvableType.forMethodReturnType(handler.getMethod(), handler.getBeanType()), isBody);
  }

  private static Optional<ResolvableType> unwrapped(ResolvableType type, boolean isBody) {
    for (Class<?> wrapper : WRAPPERS) {
      if (wrapper.isAssignableFrom(type.toClass())) {
        return unwrapped(type.as(wrapper).getGeneric(0), isBody || wrapper == HttpEntity.class);
      }
    }
    if (Argument.isPublisher(type.toClass())) {
      ResolvableType item = type.getGeneric(0);
      return unwrapped(
          Argument.isStream(type.toClass())
              ? ResolvableType.forClassWithGenerics(List.class, item)
              : item,
          isBody);
    }
    return isBody ? Optional.of(type) : Optional.empty();
  }
}
