package dev.assay.processor.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.assay.processor.AssayProcessor;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Locale;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

class InternalFailureTest {
  @Test
  void aFailureOfTheProcessorIsAnErrorAtTheDeclaration() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(withFullDisk(new AssayProcessor()))
            .compile(
                JavaFileObjects.forSourceString(
                    "R", "@dev.assay.annotations.Parseable record R(int n) {}"));
    assertThat(compilation.errors())
        .isNotEmpty()
        .allSatisfy(
            error -> {
              String message = error.getMessage(Locale.ROOT);
              assertThat(Wording.isOf(Problem.INTERNAL, message)).as(message).isTrue();
              assertThat(message).contains("No space left");
              assertThat(error.getLineNumber()).isEqualTo(1);
            });
  }

  /** Returns the processor with a filer that can read but not write. */
  private static Processor withFullDisk(Processor processor) {
    return proxy(
        Processor.class,
        (self, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(processor, withFullDisk((ProcessingEnvironment) arguments[0]))
                : method.invoke(processor, arguments));
  }

  private static ProcessingEnvironment withFullDisk(ProcessingEnvironment environment) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              throw new IOException("No space left on device");
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(environment, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    ClassLoader loader = InternalFailureTest.class.getClassLoader();
    return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, handler));
  }
}
