package dev.assay.testing;

import dev.assay.Parser;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.support.ParameterDeclarations;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ModifierSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Feeds samples to a parameterised test, and adds the seed to its failures. */
final class SampleArguments implements ArgumentsProvider, TestExecutionExceptionHandler {
  static final long NO_SEED = Long.MIN_VALUE;

  /** One seed serves a whole run, so that one property repeats it. */
  private static final long SEED_OF_RUN = new Random().nextInt(Integer.MAX_VALUE);

  @Override
  public Stream<? extends Arguments> provideArguments(
      ParameterDeclarations parameters, ExtensionContext context) {
    long seed = seed(context);
    try {
      // They are all made here, so that a failure to make one can name the seed too.
      return samples(seed, parameters, context).map(Arguments::of).toList().stream();
    } catch (IllegalStateException e) {
      throw new IllegalStateException(withSeed(e.getMessage(), context), e);
    }
  }

  private static Stream<?> samples(
      long seed, ParameterDeclarations parameters, ExtensionContext context) {
    ValidSamples valid = find(context, ValidSamples.class).orElse(null);
    InvalidSamples invalid = find(context, InvalidSamples.class).orElse(null);
    Stream<?> samples;
    if (valid != null && invalid == null) {
      Samples<?> source = samples(valid.value(), valid.from(), context);
      boolean asJson =
          parameters
              .getFirst()
              .filter(first -> first.getParameterType() == String.class)
              .isPresent();
      samples = (asJson ? source.validJson(seed) : source.valid(seed)).limit(valid.count());
    } else if (invalid != null && valid == null) {
      samples = samples(invalid.value(), invalid.from(), context).invalid(seed);
    } else {
      throw new ExtensionConfigurationException(
          "A test takes @ValidSamples or @InvalidSamples, not both");
    }
    return samples;
  }

  /** Build tools print only the message in their summary, so the seed must be in it. */
  private static String withSeed(@Nullable String message, ExtensionContext context) {
    return "%s%n(seed %d; repeat with -Dassay.seed=%2$d)".formatted(message, seed(context));
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    if (failure instanceof TestAbortedException) {
      throw failure;
    }
    if (!(failure instanceof AssertionError)) {
      throw new IllegalStateException(withSeed(failure.toString(), context), failure);
    }
    String message = withSeed(failure.getMessage(), context);
    if (failure instanceof AssertionFailedError compared
        && compared.isExpectedDefined()
        && compared.isActualDefined()) {
      throw new AssertionFailedError(
          message, compared.getExpected(), compared.getActual(), failure);
    }
    throw new AssertionFailedError(message, failure);
  }

  private static long seed(ExtensionContext context) {
    long written =
        find(context, ValidSamples.class)
            .map(ValidSamples::seed)
            .or(() -> find(context, InvalidSamples.class).map(InvalidSamples::seed))
            .orElse(NO_SEED);
    return written != NO_SEED
        ? written
        : context.getConfigurationParameter("assay.seed").map(Long::valueOf).orElse(SEED_OF_RUN);
  }

  private static <A extends Annotation> Optional<A> find(ExtensionContext context, Class<A> type) {
    return AnnotationSupport.findAnnotation(context.getRequiredTestMethod(), type);
  }

  private static Samples<?> samples(Class<?> type, String from, ExtensionContext context) {
    if (from.isEmpty()) {
      return Samples.of(Parser.forType(type));
    }
    for (Class<?> owner = context.getRequiredTestClass();
        owner != null;
        owner = owner.getEnclosingClass()) {
      Optional<Method> method =
          ReflectionSupport.findMethod(owner, from).filter(ModifierSupport::isStatic);
      List<Field> fields =
          ReflectionSupport.findFields(
              owner,
              field -> field.getName().equals(from) && ModifierSupport.isStatic(field),
              HierarchyTraversalMode.BOTTOM_UP);
      Object found =
          method.isPresent()
              ? ReflectionSupport.invokeMethod(method.get(), null)
              : fields.isEmpty()
                  ? null
                  : ReflectionSupport.tryToReadFieldValue(fields.get(0), null)
                      .toOptional()
                      .orElse(null);
      if (found instanceof Samples<?> samples) {
        return samples;
      }
    }
    throw new ExtensionConfigurationException(
        "The test class has no static method or field '" + from + "' of the type Samples");
  }
}
