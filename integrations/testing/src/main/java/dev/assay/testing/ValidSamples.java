package dev.assay.testing;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.provider.ArgumentsSource;

/**
 * Gives a JUnit {@code @ParameterizedTest} valid samples of a type: as values, or as JSON if its
 * parameter is a {@code String}. A failure names its seed.
 *
 * <pre>{@code
 * @Parseable
 * record Signup(@Min(18) int age) {}
 *
 * class SignupTest {
 *   @ParameterizedTest
 *   @ValidSamples(Signup.class)
 *   void isAnAdult(Signup signup) {
 *     Assertions.assertTrue(signup.age() >= 18);
 *   }
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@ArgumentsSource(SampleArguments.class)
@ExtendWith(SampleArguments.class)
public @interface ValidSamples {
  /** The {@code @Parseable} type. */
  Class<?> value();

  /** How many samples to give. */
  int count() default 100;

  /** The seed. By default it is the system property {@code assay.seed}, or else new at each run. */
  long seed() default SampleArguments.NO_SEED;

  /** A static method or field of the test class that has the {@link Samples} to use, if any. */
  String from() default "";
}
