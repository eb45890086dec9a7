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
    List<List<String>> renamed =
        model.constants().stream()
            .filter(constant -> !constant.spellings().equals(List.of(constant.name())))
            .map(
                constant ->
                    Stream.concat(Stream.of(constant.name()), constant.spellings().stream())
                        .toList())
            .toList();
    CodeBlock reader =
        CodeBlock.of(
            renamed.isEmpty() ? "$T.enumeration($L$L)" : "$T.enumeration($L,$W$L)",
            Scalars.class,
            Qualifiers.values(model.name()),
            Lists.rows(renamed));
    CodeBlock names = typed(reader, model.tagType());
    return model
        .fallback()
        .map(constant -> withFallback(names, Qualifiers.constant(model.name(), constant.name())))
        .orElse(names);
  }

  private static CodeBlock tags(List<List<String>> rows) {
    return CodeBlock.of("$T.tags($Z$L)", Scalars.class, Lists.rows(rows));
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
