package broad;

import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Check;
import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Contains;
import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Round;
import dev.assay.annotations.Size;
import dev.assay.annotations.Transform;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Url;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Annotations in every place where Java allows them. */
@Parseable
public record Places() {
  static final int TWO = 2;

  record Whole(@Size(max = 1) String[] a, @Size(max = 1) int[][] b, @Size(max = 1) byte[] c) {}

  record Dimensions(int @Size(max = 1) [] @Size(min = 2) [] a, List<@Email String>[] b) {}

  record Varargs(@Size(max = 1) String... a) {}

  record NullItems(@Nullable String[] items, String @Nullable [] whole, @Min(1) int last) {}

  record Arguments(Map<@Size(max = 1) String, @NotEmpty List<Optional<@Email String>>> a) {}

  record Arrays(List<@Size(max = 1) String[]> a, List<String @Size(min = 2) []> b) {}

  record Wildcards(List<? extends @Email String> a, Collection<@Min(1) ? extends Integer> b) {}

  record Qualified(
      java.lang.@Email String a, java.util.@Size(max = 1) List<java.lang.@Min(1) Integer> b) {}

  record Outside(@Email java.lang.String a, @Size(max = 1) java.util.List<String> b) {}

  record SameType(@Min(1) int a, int b, @Max(1) int c, List<@Email String> d, List<String> e) {}

  record SameAnnotation(List<@Min(1) Integer> a, List<@Min(5) Integer> b) {}

  record Wrapped(@Email Optional<String> a, Patch<@Email String> b, @Min(1) OptionalInt c) {}

  record Repeated(
      @Contains("a") @Contains("b") String a, List<@Matches("a.*") @Matches(".*b") String> b) {}

  record Values(
      @Min(TWO + 1) int a,
      @Max('A') long b,
      @Max(0.5f) double c,
      @OneOf("x") String d,
      @Size(max = (short) 1) String e,
      @Round(places = 1, mode = RoundingMode.DOWN) @Min(1) BigDecimal f,
      @Url(ports = 80, schemes = {"ht" + "tp"}) URI g,
      @Phone(countries = 'A') String h) {}

  record Compact(@Min(1) int a, List<@Email String> b) {
    Compact {
      b = List.copyOf(b);
    }
  }

  record Canonical(@Min(1) int a, List<@Email String> b) {
    Canonical(int a, List<String> b) {
      this.a = a;
      this.b = b;
    }

    Canonical(int a) {
      this(a, List.of());
    }
  }

  record Accessors(@Min(1) int a, List<@Email String> b, int c) {
    @Override
    public int a() {
      return a;
    }

    @Override
    public List<String> b() {
      return b;
    }

    @Override
    public @Max(1) int c() {
      return c;
    }
  }

  record Checked(int z, int a) {
    @Check(code = "second")
    static boolean zero(int z) {
      return z == 0;
    }

    @Check(code = "first")
    static boolean also(int a) {
      return a == 0;
    }
  }

  record Box<T extends Comparable<T>>(@Nullable T a, @Size(max = 1) List<T> b) {}

  record Boxed(Box<@Email String> box) {}

  @ConstraintSet
  @Trim
  @Contains("a")
  @Contains("b")
  @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
  @interface Code {}

  @ConstraintSet
  @Code
  @Size(max = 2)
  @interface ShortCode {}

  @ConstraintSet
  @Default("7")
  @Target(ElementType.RECORD_COMPONENT)
  @interface Seven {}

  record Bundled(@ShortCode String a, List<@Code String> b, @Seven int c) {}

  static final class Length implements Transformer<List<@Email String>, Integer> {
    @Override
    public Result<Integer> apply(List<String> emails) {
      return Result.ok(emails.size());
    }
  }

  static final class Odd implements Predicate<Integer> {
    @Override
    public boolean test(Integer number) {
      return number % 2 == 1;
    }
  }

  record UserCode(@Transform(Length.class) @Refine(Odd.class) int a) {}
}
