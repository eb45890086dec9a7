package dev.assay.processor.read;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A type's documentation comment as plain text. */
final class Javadoc {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*(?=@\\w)");
  private static final Pattern PARAM = Pattern.compile("(?s)@param\\s+(\\S+)\\s(.*)");
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\{@(\\w+)\\s*+((?:[^{}]++|\\{[^{}]*+})*+)}|(<p>|<li>)"
              + "|</?(?:p|li|ul|ol|b|i|em|strong|code|pre|br|a)\\b[^<>]*+>|&(lt|gt|amp|quot);");

  private final List<String> blocks;

  Javadoc(@Nullable String comment) {
    blocks = comment == null ? List.of() : List.of(BLOCK_TAG.split(" \n" + comment, -1));
  }

  @Nullable String description() {
    return blocks.isEmpty() || blocks.get(0).strip().startsWith("@") ? null : plain(blocks.get(0));
  }

  @Nullable String param(String name) {
    for (String block : blocks) {
      Matcher param = PARAM.matcher(block.strip());
      if (param.matches() && param.group(1).equals(name)) {
        return plain(param.group(2));
      }
    }
    return null;
  }

  private static @Nullable String plain(String markup) {
    String text =
        MARKUP
            .matcher(markup.replaceAll("\\s+", " "))
            .replaceAll(found -> Matcher.quoteReplacement(replacement(found)))
            .replaceAll(" *\n *", "\n")
            .strip();
    return text.isEmpty() ? null : text;
  }

  private static String replacement(MatchResult found) {
    if (found.group(1) != null) {
      String body = found.group(2).strip();
      // A link shows its label if it has one.
      return found.group(1).startsWith("link")
          ? body.replaceFirst("^[^\\s(]+(\\([^)]*\\))?\\s+", "").replaceFirst("^#", "")
          : body;
    }
    if (found.group(3) != null) {
      return found.group(3).equals("<p>") ? "\n\n" : "\n- ";
    }
    return found.group(4) == null
        ? ""
        : Objects.requireNonNull(
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"").get(found.group(4)));
  }
}
