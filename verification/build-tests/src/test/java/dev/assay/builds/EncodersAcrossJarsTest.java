package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A type from a jar is written by its own encoder, with its names, notations and secrets. */
class EncodersAcrossJarsTest {
  @TempDir static Path root;
  private static Path library;

  @BeforeAll
  static void compileTheLibrary() throws IOException {
    Project first = new Project(root.resolve("library"));
    first.add(
        "a.Types",
        """
        @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
        public record Types() {
          public record Login(String userName, List<@Secret String> keys) {}
          public record Page<T>(List<T> pageItems) {}
          @Parseable public record OnlyRead(int n) {}
          public static class Text implements Codec<@Size(max = 9) String, StringBuilder> {
            public Result<StringBuilder> apply(String text) { return Result.ok(new StringBuilder(text)); }
            public String encode(StringBuilder text) { return text.toString(); }
          }
        }
        """);
    first.compile(Tool.JAVAC).assertSilent();
    library = first.jar();
  }

  private static Project user(String folder) throws IOException {
    return new Project(root.resolve(folder)).dependsOn(List.of(library));
  }

  @ParameterizedTest
  @EnumSource
  void isWritten(Tool tool) throws IOException {
    Project user = user(tool.name());
    user.add(
        "b.Box",
        """
        @Parseable(encodable = true)
        public record Box(
            @Flatten(prefix = "by_") a.Types.Login login,
            a.Types.Page<@Transform(a.Types.Text.class) StringBuilder> page) {
          public static String written() {
            Box box = new Box(new a.Types.Login("ada", List.of("k")), new a.Types.Page<>(List.of(new StringBuilder("x"))));
            return Parsers.encoder(Box.class).redacted().toJson(box).replace('"', '`');
          }
        }
        """);
    assertThat(user.build(tool).call("b.Box", "written"))
        .isEqualTo("{`by_user_name`:`ada`,`by_keys`:[`***`],`page`:{`page_items`:[`x`]}}");
  }

  @Test
  void oneWithoutAnEncoderIsAnError() throws IOException {
    Project user = user("faulty");
    user.add("b.Box", "@Parseable(encodable = true) record Box(a.Types.OnlyRead item) {}");
    assertThat(user.compile(Tool.JAVAC).errors())
        .singleElement()
        .asString()
        .contains("OnlyRead has no encoder");
  }
}
