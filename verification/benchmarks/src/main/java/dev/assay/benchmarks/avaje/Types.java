package dev.assay.benchmarks.avaje;

import dev.assay.benchmarks.Schema;

/** This package's record for each schema. */
final class Types {
  private Types() {}

  static Class<?> of(Schema schema) {
    return switch (schema) {
      case SIGNUP -> Signup.class;
      case ORDER -> Order.class;
      case READINGS -> Readings.class;
      case EVENTS -> Events.class;
    };
  }
}
