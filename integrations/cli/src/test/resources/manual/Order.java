package com.example;

import dev.assay.annotations.Email;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Parseable(naming = Naming.SNAKE_CASE)
public record Order(
    UUID orderId,
    Instant placedAt,
    @Email String email,
    List<Order.Item> items,
    @Name("class") Optional<String> classValue) {
  public record Item(
      String sku,
      BigDecimal unitPrice) {
  }
}
