package dev.assay.cli;

import dev.assay.Echo;
import dev.assay.csv.AmountNotation;
import dev.assay.csv.DateOrder;
import java.nio.charset.Charset;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
  private Converters() {}

  static void register(CommandLine command) {
    command
        .registerConverter(Format.class, text -> constant(Format.values(), text))
        .registerConverter(DateOrder.class, text -> constant(DateOrder.values(), text))
        .registerConverter(AmountNotation.class, text -> constant(AmountNotation.values(), text))
        .registerConverter(Echo.class, text -> constant(Echo.values(), text))
        .registerConverter(Locale.class, Converters::locale)
        .registerConverter(Charset.class, Converters::charset)
        .registerConverter(Character.class, Converters::character);
  }

  private static <E extends Enum<E>> E constant(E[] constants, String text) {
    List<String> names =
        Arrays.stream(constants).map(constant -> asFlagValue(constant.name())).toList();
    int index = names.indexOf(asFlagValue(text));
    if (index < 0) {
      throw new TypeConversionException("expected one of " + String.join(", ", names));
    }
    return constants[index];
  }

  private static String asFlagValue(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The JDK would read numbers in a locale that it does not know as English ones. */
  private static Locale locale(String text) {
    Locale locale = Locale.forLanguageTag(text.replace('_', '-'));
    boolean known =
        Arrays.stream(DecimalFormatSymbols.getAvailableLocales())
            .anyMatch(other -> other.getLanguage().equals(locale.getLanguage()));
    if (!known || locale.getLanguage().isEmpty()) {
      throw new TypeConversionException("expected a language tag such as de-DE or en-US");
    }
    return locale;
  }

  private static Charset charset(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("expected an encoding such as UTF-8 or windows-1250");
    }
  }

  private static Character character(String text) {
    if (text.equals("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1) {
      throw new TypeConversionException("expected one character, or 'tab'");
    }
    return text.charAt(0);
  }
}
