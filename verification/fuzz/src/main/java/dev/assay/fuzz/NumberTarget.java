package dev.assay.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Any text as a number, compared with the JDK's reading of it. */
public final class NumberTarget {
  private static final List<Locale> LOCALES =
      List.of(Locale.GERMANY, Locale.FRANCE, Locale.US, Locale.forLanguageTag("en-IN"));

  private NumberTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    String bare = text.replaceAll("[^!-~]", "");
    for (Input input : List.of(Input.text(text), Input.json(text))) {
      Result<BigDecimal> decimal = Laws.checked(Primitives.decimal().parse(input));
      Result<Double> real = Laws.checked(Primitives.float64().parse(input));
      Result<Long> large = Laws.checked(Primitives.int64().parse(input));
      Result<Integer> small = Laws.checked(Primitives.int32().parse(input));
      Laws.require(
          !decimal.isOk()
              || decimal.orElseThrow().toString().equals(new BigDecimal(bare).toString()),
          "a decimal keeps its digits",
          decimal);
      Laws.require(
          !real.isOk() || real.orElseThrow().equals(Double.valueOf(bare)),
          "a double is the nearest",
          real);
      for (Result<? extends Number> whole : List.of(large, small)) {
        Laws.require(
            !whole.isOk()
                || BigDecimal.valueOf(whole.orElseThrow().longValue())
                        .compareTo(new BigDecimal(bare))
                    == 0,
            "an integer is exact",
            whole);
      }
    }
    for (Locale locale : LOCALES) {
      Laws.checked(
          Primitives.decimal()
              .parse(Input.text(text), Options.defaults().withNumberLocale(locale)));
    }
  }
}
