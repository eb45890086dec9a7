package dev.assay.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.zafarkhaja.semver.Version;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.util.ULocale;
import inet.ipaddr.MACAddressString;
import io.azam.ulidj.ULID;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.validator.routines.IBANValidator;
import org.apache.commons.validator.routines.ISBNValidator;
import org.apache.commons.validator.routines.checkdigit.CheckDigitException;
import org.apache.commons.validator.routines.checkdigit.EAN13CheckDigit;
import org.apache.commons.validator.routines.checkdigit.IBANCheckDigit;
import org.apache.commons.validator.routines.checkdigit.LuhnCheckDigit;
import org.iban4j.BicUtil;
import org.iban4j.Iban4jException;
import org.junit.jupiter.api.Test;

/** Each format against an established library, on seeded random text around its edges. */
class OtherLibrariesTest {
  private static final String DIGITS = "0123456789";
  private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private final Random random = new Random(18);

  @Test
  void ibansOfEveryCountry() {
    IBANValidator commons = IBANValidator.getInstance();
    for (IBANValidator.Validator country : commons.getDefaultValidators()) {
      String regex = country.getRegexValidator().getPatterns()[0].pattern();
      StringBuilder sample = new StringBuilder(regex.substring(0, 2));
      Matcher run = Pattern.compile("(\\\\d|\\[[^]]+])\\{(\\d+)}").matcher(regex);
      while (run.find()) {
        sample.append(
            (run.group(1).equals("[A-Z]") ? "B" : "1").repeat(Integer.parseInt(run.group(2))));
      }
      String valid = withCheckDigits(sample.toString());
      assertThat(commons.isValid(valid) && Formats.accepts("iban", valid)).as(valid).isTrue();
      List<String> variants =
          new ArrayList<>(List.of(valid + "1", valid.substring(0, valid.length() - 1)));
      for (int i = 4; i < valid.length(); i++) {
        variants.add(
            valid.substring(0, i) + (valid.charAt(i) == '1' ? 'C' : '2') + valid.substring(i + 1));
      }
      for (String variant : variants) {
        for (String text : List.of(variant, withCheckDigits(variant))) {
          assertThat(Formats.accepts("iban", text)).as(text).isEqualTo(commons.isValid(text));
        }
      }
    }
  }

  private static String withCheckDigits(String iban) {
    try {
      return iban.substring(0, 2)
          + IBANCheckDigit.IBAN_CHECK_DIGIT.calculate(iban)
          + iban.substring(4);
    } catch (CheckDigitException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void bics() {
    assertAgree(
        "bic",
        () -> text(CAPITALS, 6, 6) + text(CAPITALS + DIGITS, 1, 6),
        text -> {
          try {
            BicUtil.validate(text);
            return true;
          } catch (Iban4jException refused) {
            return false;
          }
        });
  }

  @Test
  void cardNumbers() {
    assertAgree("card", () -> text(DIGITS, 12, 19), LuhnCheckDigit.LUHN_CHECK_DIGIT::isValid);
  }

  @Test
  void isbns() {
    assertAgree(
        "isbn",
        () -> text(DIGITS, 8, 9) + text(DIGITS + "X", 1, 1),
        ISBNValidator.getInstance()::isValid);
    assertAgree(
        "isbn",
        () -> "97" + text("789", 1, 1) + text("123456789", 10, 10),
        ISBNValidator.getInstance()::isValid);
  }

  @Test
  void gtins() {
    assertAgree("gtin", () -> text(DIGITS, 13, 13), EAN13CheckDigit.EAN13_CHECK_DIGIT::isValid);
  }

  @Test
  void macAddresses() {
    assertAgree(
        "mac",
        () ->
            Stream.generate(() -> text("0123456789abcdefABCDEFg", 2, 2))
                .limit(5 + random.nextInt(3))
                .collect(Collectors.joining(text(":-", 1, 1))),
        text -> new MACAddressString(text).isValid());
  }

  @Test
  void ulids() {
    assertAgree(
        "ulid",
        () -> text("01234567", 1, 1) + text(DIGITS + "ABCDEFGHJKMNPQRSTVWXYZabcxyzU", 24, 26),
        ULID::isValid);
  }

  @Test
  void semanticVersions() {
    assertAgree(
        "semver",
        () -> text("01", 1, 2) + ".2." + text("01", 1, 1) + text("01a.-+", 0, 7),
        text -> Version.isValid(text, true));
  }

  @Test
  void slugs() {
    assertAgree(
        "slug",
        () -> text("az09-A", 0, 6),
        Pattern.compile("[a-z0-9]+(?:-[a-z0-9]+)*").asMatchPredicate());
  }

  @Test
  void countryCodes() {
    for (String code : ULocale.getISOCountries()) {
      // ICU adds reserved codes and Kosovo's, of which the JDK knows nothing.
      boolean official = !Set.of("AC", "CP", "CQ", "DG", "EA", "IC", "TA", "XK").contains(code);
      assertThat(Formats.accepts("country", code)).as(code).isEqualTo(official);
      assertThat(Formats.accepts("country3", ULocale.getISO3Country("_" + code)))
          .as(code)
          .isEqualTo(official);
    }
  }

  @Test
  void noIgnorableOrBlankCharacterIsTextByItself() {
    PlainText.Rule rule = new PlainText.Rule(true);
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(
                    c ->
                        UCharacter.hasBinaryProperty(c, UProperty.DEFAULT_IGNORABLE_CODE_POINT)
                            || UCharacter.isUWhiteSpace(c)))
        .isNotEmpty()
        .noneMatch(c -> rule.test(Character.toString(c)));
  }

  private void assertAgree(String component, Supplier<String> texts, Predicate<String> library) {
    Set<Boolean> verdicts = new HashSet<>();
    for (int i = 0; i < 2_000; i++) {
      String text = texts.get();
      boolean expected = library.test(text);
      verdicts.add(expected);
      assertThat(Formats.accepts(component, text)).as(text).isEqualTo(expected);
    }
    assertThat(verdicts).as("both verdicts occur").hasSize(2);
  }

  private String text(String alphabet, int shortest, int longest) {
    return random
        .ints(random.nextInt(shortest, longest + 1), 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
