package shop;

import dev.assay.annotations.Parseable;

@Parseable
record Fixture(Order order) {
  static final Object PARSER = FixtureParser.INSTANCE;
}
