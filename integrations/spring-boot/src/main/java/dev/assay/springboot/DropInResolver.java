package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.Result;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.method.support.UriComponentsContributor;
import org.springframework.web.util.UriComponentsBuilder;

/** Takes the place of one of Assay's resolvers under {@code assay.drop-in}. */
final class DropInResolver implements HandlerMethodArgumentResolver, UriComponentsContributor {
  private final ParsingResolver assay;
  private final DropIn dropIn;
  private final Options options;

  DropInResolver(ParsingResolver assay, DropIn dropIn, Options options) {
    this.assay = assay;
    this.dropIn = dropIn;
    this.options = options;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    Argument argument = Argument.of(parameter);
    return assay.spring.supportsParameter(parameter)
        && (assay.takes(argument)
            || (argument.isEntity() && TypeGraph.containsParseable(argument.type())))
        && dropIn.plan(argument).mode() != DropIn.Mode.SPRING;
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    Argument argument = Argument.of(parameter);
    DropInConverter.ARGUMENT.set(argument);
    try {
      if (dropIn.plan(argument).mode() == DropIn.Mode.ASSAY) {
        return argument.isEntity()
            ? assay.spring.resolveArgument(parameter, model, request, binders)
            : assay.resolve(argument, model, request, binders);
      }
      return assay instanceof FormResolver
          ? form(argument, Objects.requireNonNull(model), request, Objects.requireNonNull(binders))
          : assay.spring.resolveArgument(parameter, model, request, binders);
    } catch (BindingFailedException e) {
      throw new MethodArgumentNotValidException(parameter, e.errors());
    } catch (InvalidRequestException e) {
      if (DropIn.hitLimit(e.issues())) {
        throw e;
      }
      if (assay instanceof BodyResolver && DropIn.isUnreadable(e.issues())) {
        throw new HttpMessageNotReadableException(
            e.issues().pretty(), e.getCause(), new ServletServerHttpRequest(servlet(request)));
      }
      throw new MethodArgumentNotValidException(
          parameter, dropIn.errors(argument, null, e.issues(), ServletLanguages.current()));
    } finally {
      DropInConverter.ARGUMENT.remove();
    }
  }

  private @Nullable Object form(
      Argument argument,
      ModelAndViewContainer model,
      NativeWebRequest request,
      WebDataBinderFactory binders)
      throws Exception {
    MethodParameter parameter = argument.parameter();
    String name = argument.modelName();
    if (model.containsAttribute(name) || !argument.isBindingEnabled()) {
      return assay.spring.resolveArgument(parameter, model, request, binders);
    }
    ResolvableType declared = ResolvableType.forMethodParameter(parameter);
    Result<Object> result;
    try {
      WebDataBinder converter = binders.createBinder(request, null, name, declared);
      result =
          new FormTreeBuilder(
                  ServletForms.values(servlet(request)),
                  key -> ServletForms.header(servlet(request), key),
                  converter,
                  options)
              .parse(argument.type());
    } catch (RuntimeException thrown) {
      // If a constructor threw it, Spring does too, in the wrapper that handlers expect.
      assay.spring.resolveArgument(parameter, model, request, binders);
      throw thrown;
    }
    if (DropIn.hitLimit(result.issues())) {
      throw new InvalidRequestException(result.issues());
    }
    if (!result.isOk()) {
      // Spring binds it again, for the errors that handlers expect.
      Object built = assay.spring.resolveArgument(parameter, model, request, binders);
      dropIn
          .errorsToThrow(argument, built, result.issues(), ServletLanguages.current())
          .ifPresent(
              errors -> {
                throw new BindingFailedException(errors);
              });
      return built;
    }
    WebDataBinder binder = binders.createBinder(request, result.orElseThrow(), name, declared);
    Object[] groups = JakartaAnnotations.groups(parameter);
    if (groups != null) {
      binder.validate(groups);
    }
    if (binder.getBindingResult().hasErrors()) {
      throw new BindingFailedException(binder.getBindingResult());
    }
    model.addAllAttributes(binder.getBindingResult().getModel());
    return argument.accept(result.orElseThrow());
  }

  private static HttpServletRequest servlet(NativeWebRequest request) {
    return Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
  }

  @Override
  public void contributeMethodArgument(
      MethodParameter parameter,
      Object value,
      UriComponentsBuilder builder,
      Map<String, Object> variables,
      ConversionService conversions) {
    if (assay instanceof UriComponentsContributor contributor) {
      contributor.contributeMethodArgument(parameter, value, builder, variables, conversions);
    }
  }
}
