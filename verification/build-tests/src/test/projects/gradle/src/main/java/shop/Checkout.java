package shop;

import dev.assay.Input;

final class Checkout {
  boolean accepts(String json) {
    return Parsers.parse(Order.class, Input.json(json)).isOk();
  }
}
