package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.annotations.Parseable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ResolvableType;

/** Types that were compiled without the processor must not be left for Spring to bind. */
class UnprocessedTest {
  private static final String SOURCE =
      """
      @dev.assay.annotations.Parseable(discriminator = "type")
      sealed interface Payment {
        record Cash() implements Payment {}
      }
      record Card(Holder holder) implements Payment {
        record Holder(String name) {}
      }
      sealed interface Transfer extends Payment {}
      record Wire() implements Transfer {}

      sealed interface Other {}
      record Member() implements Other {}
      record Plain() {}
      """;

  private static URLClassLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Payment.java"), SOURCE);
    Path annotations =
        Path.of(Parseable.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] arguments = {"-proc:none", "-cp", annotations.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Parseable.class.getClassLoader());
  }

  @AfterAll
  static void close() throws Exception {
    loader.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Payment", "Payment$Cash", "Card", "Card$Holder", "Wire"})
  void whatAUnionCoversIsRefused(String name) throws Exception {
    ResolvableType type = ResolvableType.forClass(loader.loadClass(name));
    assertThat(Parseables.hasParser(type)).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parseables.parser(type))
        .withMessageContaining(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Other", "Member", "Plain"})
  void otherTypesAreLeftToSpring(String name) throws Exception {
    assertThat(Parseables.isParseable(loader.loadClass(name))).isFalse();
  }
}
