package dev.assay.tests.extending;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Default;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Transform;
import dev.assay.tests.extending.ManualTest.Money;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a type takes from its package, and what wins over that. */
class DefaultsTest {
  static class FromCents implements Transformer<Long, Money> {
    @Override
    public Result<Money> apply(Long cents) {
      return Result.ok(new Money(cents));
    }
  }

  @Parseable(shape = Shape.VALUE, encodable = true)
  record Price(Money amount) {}

  @Parseable(encodable = true)
  record Box<T>(T content) {}

  @Parseable(encodable = true)
  record Everywhere(
      @Default("1.00") Money baseFee,
      @Default("2.00") Price price,
      Patch<Money> tip,
      Map<Money, Set<Money>> steps,
      Box<Money> boxed,
      Map<Price, String> names) {}

  @Test
  void thePackagesTransformerAppliesAtAnyDepthAndInBothDirections() {
    String json =
        "{'base_fee':1.00,'price':2.00,'tip':0.50,'steps':{'3.00':[4.00]},'boxed':{'content':5.00},'names':{'6.00':'six'}}"
            .replace('\'', '"');
    Everywhere all =
        Parsers.parse(
                Everywhere.class, Input.json(json.replace("\"base_fee\":1.00,\"price\":2.00,", "")))
            .orElseThrow();
    assertThat(all.steps()).isEqualTo(Map.of(new Money(300), Set.of(new Money(400))));
    assertThat(Parsers.toJson(all)).isEqualTo(json);
  }

  @Parseable(naming = Naming.AS_DECLARED, transforms = FromCents.class)
  record Own(Money netAmount, @Transform(ManualTest.ToMoney.class) Money tax, Inner inner) {
    record Inner(Money fee) {}
  }

  @Test
  void theTypeWinsOverThePackageAndTheSpotOverBoth() {
    assertThat(Parsers.parse(Own.class, Input.form("netAmount=1&tax=1&inner.fee=2")).orElseThrow())
        .isEqualTo(new Own(new Money(1), new Money(100), new Own.Inner(new Money(2))));
  }
}
