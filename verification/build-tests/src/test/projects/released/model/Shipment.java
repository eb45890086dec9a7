package model;

import dev.assay.annotations.*;
import java.util.*;

@Parseable
@Derive(name = "ShipmentPatch", partial = true)
public record Shipment(
    @Flatten(prefix = "ship_") Address ship,
    Address bill,
    Optional<Address> spare,
    int from,
    int to,
    @Rest Map<String, Integer> others) {

  @Derive(name = "AddressPatch", partial = true)
  public record Address(String city, @Matches("\\d{5}") String zip) {}

  @Check(at = "to", message = "must follow from")
  static boolean ordered(int from, int to) {
    return from <= to;
  }
}
