package dev.assay.processor.read;

import dev.assay.annotations.Fallback;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.Tagging;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads how unions and enums write their tags and names. */
final class Tags {
  /** The settings that only a union can have. */
  private static final List<String> OF_UNIONS =
      List.of("discriminator", "untagged", "wrapped", "content", "defaultTag");

  private Tags() {}

  /** Returns how a union's own annotation tells its members apart, whether or not that is valid. */
  static Tagging tagging(Settings settings) {
    AnnotationValues annotation = settings.annotation();
    String key = annotation.text("discriminator");
    String content = annotation.text("content");
    Tagging.Style keyed = content.isEmpty() ? Tagging.Style.INTERNAL : Tagging.Style.ADJACENT;
    Tagging.Style keyless =
        annotation.flag("wrapped") ? Tagging.Style.WRAPPED : Tagging.Style.UNTAGGED;
    String defaultTag = annotation.text("defaultTag");
    return new Tagging(
        key.isEmpty() ? keyless : keyed,
        key,
        content,
        type(settings),
        defaultTag.isEmpty() ? null : defaultTag,
        settings.rejectsUnknown());
  }

  static TagType type(@Nullable Settings settings) {
    TypeMirror type =
        settings == null || !settings.own()
            ? null
            : settings.annotation().get("tagType", TypeMirror.class);
    if (type != null && (type.getKind() == TypeKind.INT || type.getKind() == TypeKind.LONG)) {
      return TagType.NUMBER;
    }
    return type != null && type.getKind() == TypeKind.BOOLEAN ? TagType.BOOLEAN : TagType.TEXT;
  }

  /** Returns whether a union has exactly one way to tell its members apart. */
  static boolean hasOneStyle(Settings settings) {
    return Stream.of("discriminator", "untagged", "wrapped")
            .filter(setting -> isSet(settings, setting))
            .count()
        == 1;
  }

  /** Reports the settings for tags that do not fit a type, which errors call {@code kind}. */
  static void check(Settings settings, TypeElement type, String kind, Report report) {
    boolean union = Settings.isUnion(type);
    boolean keyed = union && isSet(settings, "discriminator");
    for (String setting : OF_UNIONS) {
      if (isSet(settings, setting) && !union) {
        report.add(Problem.MISPLACED_SETTING, setting, kind);
        return;
      }
      if (isSet(settings, setting)
          && !keyed
          && (setting.equals("content") || setting.equals("defaultTag"))) {
        report.add(Problem.MISPLACED_SETTING, setting, "a union without a discriminator");
      }
    }
    TypeMirror tagType = settings.annotation().get("tagType", TypeMirror.class);
    if (type(settings) == TagType.TEXT && !Mirrors.nameOf(tagType).equals(String.class.getName())) {
      report.add(Problem.TAG_TYPE, Mirrors.shortName(tagType));
    } else if (type(settings) != TagType.TEXT && !keyed && type.getKind() != ElementKind.ENUM) {
      report.add(
          Problem.MISPLACED_SETTING, "tagType", union ? "a union without a discriminator" : kind);
    }
    if (keyed
        && settings
            .annotation()
            .text("content")
            .equals(settings.annotation().text("discriminator"))) {
      report.add(Problem.CONFLICT, "@Parseable(content)", "the discriminator of the same name");
    }
  }

  private static boolean isSet(Settings settings, String setting) {
    Object value = settings.annotation().get(setting, Object.class);
    return !value.equals("") && !value.equals(false);
  }

  /** Returns the tag of a member, under the naming of the nearest union that sets one. */
  static String tag(TypeElement member, Settings union, Report report) {
    return KeyNames.given(AnnotationSet.on(member), report)
        .or(() -> JacksonSubtypes.tags(member, union.annotated()).stream().findFirst())
        .orElse(KeyNames.styled(member.getSimpleName().toString(), union.naming()));
  }

  /** Returns the other tags that stand for a member. */
  static List<String> aliases(TypeElement member, Settings union) {
    return Stream.concat(
            KeyNames.aliases(AnnotationSet.on(member)).stream(),
            JacksonSubtypes.tags(member, union.annotated()).stream().skip(1))
        .toList();
  }

  static boolean isFallback(Element element) {
    return AnnotationSet.on(element).has(Fallback.class);
  }

  /** Returns the nearest unions with a {@code @Parseable} of their own that a type belongs to. */
  static List<Settings> unionsOf(TypeElement member) {
    List<Settings> found = new ArrayList<>();
    for (TypeElement union : Settings.unionsOf(member)) {
      Settings own = Settings.of(union);
      found.addAll(own != null ? List.of(own) : unionsOf(union));
    }
    return found;
  }

  /** Returns the tags that a record has among its own keys when one of its unions writes it. */
  static List<RecordModel.OwnTag> ownTags(TypeElement record, ReadContext context) {
    Map<String, RecordModel.OwnTag> tags = new LinkedHashMap<>();
    for (Settings union : unionsOf(record)) {
      Tagging tagging = tagging(union);
      if (tagging.style() == Tagging.Style.INTERNAL && !isFallback(record)) {
        Set<String> names =
            new LinkedHashSet<>(List.of(tag(record, union, context.withoutReporting().report())));
        names.addAll(aliases(record, union));
        RecordModel.OwnTag earlier = tags.get(tagging.key());
        names.addAll(earlier == null ? List.of() : earlier.names());
        tags.put(tagging.key(), new RecordModel.OwnTag(tagging.key(), List.copyOf(names)));
      }
    }
    return List.copyOf(tags.values());
  }

  /** Returns whether a fallback's component gets a tag that is a number or a boolean. */
  static boolean holdsTagAsText(TypeElement record, String key) {
    return unionsOf(record).stream()
            .map(Tags::tagging)
            .anyMatch(tagging -> tagging.key().equals(key) && tagging.type() != TagType.TEXT)
        && isFallback(record);
  }
}
