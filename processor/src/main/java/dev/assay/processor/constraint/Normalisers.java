package dev.assay.processor.constraint;

import dev.assay.processor.model.Call;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rules;
import java.net.URI;
import java.util.function.UnaryOperator;

/** The method that applies each normaliser. */
final class Normalisers {
  private Normalisers() {}

  static Call<UnaryOperator<Object>> call(Normaliser normaliser, Class<?> type) {
    boolean letter = type == Character.class;
    boolean uri = type == URI.class;
    return switch (normaliser) {
      case TRIM -> Call.onValue(String.class, Rules::trim);
      case TO_LOWER_CASE ->
          letter
              ? Call.onValue(Character.class, Rules::toLowerCase)
              : Call.onValue(String.class, Rules::toLowerCase);
      case TO_UPPER_CASE ->
          letter
              ? Call.onValue(Character.class, Rules::toUpperCase)
              : Call.onValue(String.class, Rules::toUpperCase);
      case REMOVE_QUERY ->
          uri
              ? Call.onValue(URI.class, Rules::withoutQuery)
              : Call.onValue(String.class, Rules::withoutQuery);
      case ADD_TRAILING_SLASH, REMOVE_TRAILING_SLASH -> {
        boolean wanted = normaliser == Normaliser.ADD_TRAILING_SLASH;
        yield uri
            ? Call.onValue(URI.class, Rules::trailingSlash, wanted)
            : Call.onValue(String.class, Rules::trailingSlash, wanted);
      }
      case ADD_PLUS -> Call.onValue(String.class, Rules::leadingPlus, true);
      case REMOVE_PLUS -> Call.onValue(String.class, Rules::leadingPlus, false);
      case CLEAR_HOST_BITS -> Call.onValue(String.class, Rules::canonicalCidr);
    };
  }
}
