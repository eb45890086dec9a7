package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.testing.Models.Item;
import dev.assay.testing.Models.Order;
import dev.assay.testing.Models.Sku;
import dev.assay.testing.Models.Speed;
import dev.assay.testing.Models.Term;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FixturesTest {
  private static final Samples<Order> ORDERS = Samples.of(Models_OrderParser.INSTANCE);
  private static final Samples<Term> TERMS = Samples.of(Models_TermParser.INSTANCE);

  @Test
  void oneIsOrdinaryAndAlwaysTheSame() {
    Order order = ORDERS.one();
    assertThat(order).isEqualTo(ORDERS.one());
    assertThat(order.deliverOn()).isEmpty();
    assertThat(order.speed()).isEqualTo(Speed.SLOW);
    assertThat(order.customer().name()).matches("[a-z0-9]+");
  }

  @Test
  void givenValuesHoldInEverySample() {
    Samples<Order> given =
        ORDERS
            .with("customer.name", "Ada")
            .with("items[*].quantity", 2)
            .with("items[2].quantity", 3)
            .with("stock[\"a.b\"]", 7);
    for (Order order : given.valid(1).limit(50).toList()) {
      assertThat(order.customer().name()).isEqualTo("Ada");
      assertThat(order.items()).extracting(Item::quantity).startsWith(2, 2, 3).containsOnly(2, 3);
      assertThat(order.stock()).containsEntry("a.b", 7);
    }
    assertThat(given.invalid(1).filter(fault -> fault.path().equals("speed")))
        .isNotEmpty()
        .allMatch(fault -> fault.json().contains("\"Ada\""));
  }

  @Test
  void javaValuesAreSpeltAsTheInputSpellsThem() {
    Item item = new Item(new Sku("ABC-0001"), 5, new BigDecimal("1.50"));
    Samples<Order> given =
        ORDERS
            .with("deliverOn", LocalDate.of(2031, 2, 3))
            .with("speed", Speed.FAST)
            .with("items", List.of(item));
    assertThat(given.oneJson())
        .contains(
            "\"deliver_on\":\"03.02.2031\"",
            "\"speed\":\"fast\"",
            "[{\"sku\":\"ABC-0001\",\"quantity\":5,\"price\":1.50}]");
    assertThat(given.one().items()).containsExactly(item);
    assertThat(ORDERS.with("deliver_on", null).valid(1).limit(20))
        .allMatch(order -> order.deliverOn().isEmpty());
    assertThat(TERMS.with("left", new Term.Constant(4)).one())
        .extracting("left")
        .isEqualTo(new Term.Constant(4));
  }

  @Test
  void aTagOrAComponentChoosesTheMember() {
    assertThat(TERMS.with("type", "product").valid(1).limit(20))
        .allMatch(Term.Product.class::isInstance);
    assertThat(TERMS.with("value", 3).valid(1).limit(20)).containsOnly(new Term.Constant(3));
    assertThatThrownBy(() -> TERMS.with("type", "sum").with("value", 3).one())
        .hasMessageContaining("No member of Term");
  }

  @Test
  void mistakesSayWhatIsWrong() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ORDERS.with("items[0].price", Double.NaN))
        .withMessageContaining("items[0].price");
    assertThatIllegalStateException()
        .isThrownBy(() -> ORDERS.with("items[20].quantity", 1).one())
        .withMessageContaining("Change the value or the path");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ORDERS.with("customer.nmae", "Ada"))
        .withMessage("Order has no path 'customer.nmae': there is no 'nmae'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ORDERS.with("items[", 1))
        .withMessageContaining("is no path");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ORDERS.with("customer", Map.of()).with("customer.name", "Ada"));
    assertThatIllegalStateException()
        .isThrownBy(() -> ORDERS.with("customer.name", "A").one())
        .withMessageContainingAll("customer.name", "too_small", "Change the value");
  }
}
