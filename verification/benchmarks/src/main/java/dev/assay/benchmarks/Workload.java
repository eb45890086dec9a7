package dev.assay.benchmarks;

import dev.assay.Input;
import dev.assay.benchmarks.assay.AssayStack;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;

/** A task on which the contenders are compared. */
public enum Workload {
  ORDER("order", Schema.ORDER, "order.json"),
  SIGNUP("signup", Schema.SIGNUP, "signup.json"),
  INVALID("order with five violations", Schema.ORDER, "order-invalid.json"),
  SHUFFLED("order, shuffled and pretty-printed", Schema.ORDER, "order-shuffled.json"),
  STRINGS("signup from a map of strings", Schema.SIGNUP, "signup.json"),
  FORM("order as a form", Schema.ORDER, "order.json"),
  CSV("1,000 signups from CSV", Schema.SIGNUP, "signup.json"),
  VALIDATE("validating an order", Schema.ORDER, "order.json"),
  READINGS("doubles and dates", Schema.READINGS, "readings.json"),
  EVENTS("tagged union, the tag first", Schema.EVENTS, "events.json"),
  TAG_LAST("tagged union, the tag last", Schema.EVENTS, "events-tag-last.json"),
  WRITE("writing the order", Schema.ORDER, "order.json"),
  WRITE_READINGS("writing doubles and dates", Schema.READINGS, "readings.json"),
  STARTUP("first parse, over an empty main", Schema.ORDER, "order.json");

  private final String title;
  private final Schema schema;
  private final String file;

  Workload(String title, Schema schema, String file) {
    this.title = title;
    this.schema = schema;
    this.file = file;
  }

  public String title() {
    return title;
  }

  public Schema schema() {
    return schema;
  }

  /** {@return whether a record is written, which no validator has a part in} */
  public boolean writes() {
    return this == WRITE || this == WRITE_READINGS;
  }

  public byte[] json() throws IOException {
    return Payloads.read(file);
  }

  /** {@return the call to time, with its input prepared} */
  public Callable<Object> operation(Contender contender) throws IOException {
    if (!contender.takesPartIn(this)) {
      throw new IllegalArgumentException(contender + " does not take part in " + this);
    }
    Stack stack = contender.stack(schema);
    byte[] json = json();
    return switch (this) {
      case STRINGS -> {
        Map<String, String> strings = Payloads.strings(json);
        yield () -> stack.convert(strings);
      }
      case FORM -> {
        String form = Payloads.form(json);
        yield () -> ((AssayStack) stack).parse(Input.form(form));
      }
      case CSV -> CsvFiles.reading(CsvFiles.write(CsvFiles.rows(json)), contender);
      case VALIDATE -> {
        Object record = stack.parse(json);
        yield () -> stack.validate(record);
      }
      case WRITE, WRITE_READINGS -> {
        Object record = stack.parse(json);
        yield () -> stack.write(record);
      }
      default -> () -> stack.parse(json);
    };
  }
}
