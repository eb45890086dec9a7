package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.Scalars;
import java.util.List;
import java.util.stream.Stream;

/** Writes the readers of a union's tags and of an enum's names. */
final class TagReaders {
  private TagReaders() {}

  /** Returns the reader of the index of the member that a tag stands for. The fallback is last. */
  static CodeBlock of(UnionModel union) {
    List<UnionModel.Member> known = union.knownMembers();
    CodeBlock tags =
        typed(
            tags(known.stream().map(UnionModel.Member::spellings).toList()),
            union.tagging().type());
    boolean fallsBack =
        union.fallback().isPresent() && union.tagging().style() != Tagging.Style.WRAPPED;
    return fallsBack ? withFallback(tags, known.size()) : tags;
  }

  static CodeBlock of(EnumModel model) {
    CodeBlock.Builder reader =
        CodeBlock.builder().add("$T.enumeration($T.values()", Scalars.class, model.name());
    for (EnumModel.Constant constant : model.constants()) {
      if (!constant.spellings().equals(List.of(constant.name()))) {
        Stream<String> row =
            Stream.concat(Stream.of(constant.name()), constant.spellings().stream());
        reader.add(",$W$L", Code.of(row.toArray(String[]::new)));
      }
    }
    CodeBlock names = typed(reader.add(")").build(), model.tagType());
    return model
        .fallback()
        .map(constant -> withFallback(names, CodeBlock.of("$T.$L", model.name(), constant.name())))
        .orElse(names);
  }

  private static CodeBlock tags(List<List<String>> rows) {
    return CodeBlock.of(
        "$T.tags($Z$L)",
        Scalars.class,
        Code.list(rows.stream().map(row -> row.toArray(String[]::new)).toList()));
  }

  private static CodeBlock typed(CodeBlock names, TagType type) {
    return type == TagType.TEXT
        ? names
        : CodeBlock.of("$T.typed($Z$L,$W$T.class)", Scalars.class, names, type.javaType());
  }

  private static CodeBlock withFallback(CodeBlock names, Object fallback) {
    return CodeBlock.of("$T.withFallback($Z$L,$W$L)", Scalars.class, names, fallback);
  }
}
