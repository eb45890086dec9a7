package dev.assay.tests.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
  /** Parses a valid and an invalid document. */
  public static final class Parsing implements Supplier<Object> {
    @Override
    public Object get() {
      Parser<Exact.Pet> parser = Exact_PetParser.INSTANCE;
      return List.of(
          parser.parse(Input.json("{\"type\":\"dog\",\"barks\":true}")).isOk(),
          parser.parse(Input.json("{}")).issues().pretty().isEmpty());
    }
  }

  /** Asks for a schema. */
  public static final class Describing implements Supplier<Object> {
    @Override
    public Object get() {
      return Exact_PetParser.INSTANCE.jsonSchema();
    }
  }

  private static final class Recording extends URLClassLoader {
    final List<String> schemaClasses = new ArrayList<>();

    Recording() {
      super(
          Stream.of(Parser.class, Parseable.class, Parsing.class)
              .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
              .toArray(URL[]::new),
          ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      // Member.Role is left out, since key tables use it too.
      if (name.matches(
          "dev.assay.(schema\\..*|spi.Member|spi.(Schema|Descriptor|Normaliser|ConstraintV).*)")) {
        schemaClasses.add(name);
      }
      return super.findClass(name);
    }

    Object run(Class<?> task) throws ReflectiveOperationException {
      return ((Supplier<?>) loadClass(task.getName()).getConstructor().newInstance()).get();
    }
  }

  @Test
  void onlyAskingForASchemaLoadsItsClasses() throws Exception {
    try (Recording loader = new Recording()) {
      assertEquals(List.of(true, false), loader.run(Parsing.class));
      assertEquals(List.of(), loader.schemaClasses);

      assertEquals(new Describing().get(), loader.run(Describing.class));
      assertTrue(loader.schemaClasses.contains("dev.assay.schema.SchemaLinker"));
    }
  }
}
