package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.spi.Packed;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes lists of the user's texts, which may be too long for a method as literals. */
final class Lists {
  /** With this limit, 254 components with one such list each still fit in one method. */
  private static final int MOST_LITERALS = 24;

  private Lists() {}

  /** Returns arguments for {@code String...}. */
  static CodeBlock varargs(List<String> texts) {
    return texts.size() > MOST_LITERALS ? unpack("texts", texts) : Code.list(texts);
  }

  static CodeBlock array(List<String> texts) {
    return texts.size() > MOST_LITERALS
        ? unpack("texts", texts)
        : CodeBlock.of("new $T[] {$L}", String.class, Code.list(texts));
  }

  static CodeBlock array(int[] numbers) {
    List<Integer> items = IntStream.of(numbers).boxed().toList();
    return items.size() > MOST_LITERALS
        ? unpack("numbers", items)
        : CodeBlock.of("new int[] {$L}", Code.list(items));
  }

  /** Returns arguments for {@code String[]...}. */
  static CodeBlock rows(List<List<String>> rows) {
    return rows.size() > MOST_LITERALS
        ? unpack("rows", rows.stream().map(Lists::pack).toList())
        : rows.stream().map(Lists::array).collect(CodeBlock.joining(",$W"));
  }

  private static CodeBlock unpack(String method, List<?> items) {
    return CodeBlock.of("$T.$L($Z$L)", Packed.class, method, Code.of(pack(items)));
  }

  private static String pack(List<?> items) {
    return items.stream()
        .map(String::valueOf)
        .map(item -> item.length() + ":" + item)
        .collect(Collectors.joining());
  }
}
