package dev.assay.tests.writing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StartUpTest {
  public static final class Parsing implements Supplier<Object> {
    @Override
    public Object get() {
      Input input = Input.json("{\"type\":\"fish\"}");
      return Parsers.validate(Parsers.parse(Model.Pet.class, input).orElseThrow()).isOk();
    }
  }

  public static final class Writing implements Supplier<Object> {
    @Override
    public Object get() {
      return Parsers.toJson(new Model.Pet.Fish());
    }
  }

  private static final class Recording extends URLClassLoader {
    final List<String> loaded = new ArrayList<>();

    Recording() {
      super(
          Stream.of(Parser.class, Parseable.class, Parsing.class)
              .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
              .toArray(URL[]::new),
          ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      loaded.add(name);
      return super.findClass(name);
    }

    Object run(Class<?> task) throws ReflectiveOperationException {
      return ((Supplier<?>) loadClass(task.getName()).getConstructor().newInstance()).get();
    }
  }

  @Test
  void aProgramThatOnlyParsesLoadsNoClassOfTheWriter() throws Exception {
    String writer = ".*(\\.write\\..*|Encoders?|spi\\.(Output.*|Token))";
    try (Recording loader = new Recording()) {
      assertThat(loader.run(Parsing.class)).isEqualTo(true);
      assertThat(loader.loaded).noneMatch(name -> name.matches(writer));
      assertThat(loader.run(Writing.class)).isEqualTo("{\"type\":\"fish\"}");
      assertThat(loader.loaded).anyMatch(name -> name.matches(writer));
    }
  }
}
