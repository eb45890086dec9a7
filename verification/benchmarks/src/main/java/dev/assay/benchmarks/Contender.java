package dev.assay.benchmarks;

import dev.assay.benchmarks.assay.AssayStack;
import dev.assay.benchmarks.avaje.DslJsonStack;
import dev.assay.benchmarks.avaje.FastjsonBinder;
import dev.assay.benchmarks.avaje.FastjsonStack;
import dev.assay.benchmarks.avaje.JsonbStack;
import dev.assay.benchmarks.jackson.HibernateStack;
import dev.assay.benchmarks.jackson.YaviStack;
import java.util.ArrayList;
import java.util.List;

/** A library, or a binder and a validator used together. */
public enum Contender {
  ASSAY("Assay"),
  HIBERNATE("Jackson + Hibernate Validator"),
  YAVI("Jackson + YAVI"),
  FASTJSON("fastjson2 + avaje-validator"),
  DSLJSON("DSL-JSON + avaje-validator"),
  JSONB("avaje-jsonb + avaje-validator"),
  BINDING("fastjson2, no validation");

  private final String title;

  Contender(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** {@return the title of its column, which for binding alone holds several libraries} */
  public String heading() {
    return this == BINDING ? "Binding with no validation" : title;
  }

  /** {@return the title, with only the libraries that the workload uses} */
  public String title(Workload workload) {
    if (workload == Workload.CSV) {
      return title.replace("fastjson2", "FastCSV").replace("Jackson", "Jackson CSV");
    }
    if (workload.writes()) {
      return title.replaceFirst("( \\+|,) .*", "");
    }
    return workload == Workload.VALIDATE ? title.replaceFirst(".* \\+ ", "") : title;
  }

  /** {@return whether this does the same job as Assay, and so can be the fastest peer} */
  public boolean isPeer(Workload workload) {
    return this != ASSAY && (this != BINDING || workload.writes());
  }

  public boolean takesPartIn(Workload workload) {
    return switch (workload) {
      case INVALID -> this != BINDING;
      // avaje-jsonb misreads the last bit of some doubles, and so gives another record.
      case READINGS -> this != JSONB;
      // DSL-JSON reads a union only with its tag first.
      case TAG_LAST -> this != DSLJSON;
      // DSL-JSON and avaje-jsonb do not convert a map of strings; avaje-validator is timed once.
      case STRINGS, VALIDATE -> this != BINDING && this != DSLJSON && this != JSONB;
      // Each binder is timed once.
      case WRITE, WRITE_READINGS -> this != YAVI && this != FASTJSON && this != JSONB;
      // Its time is compared with that of the same order as JSON.
      case FORM -> this == ASSAY;
      case CSV -> this != FASTJSON && this != DSLJSON && this != JSONB;
      default -> true;
    };
  }

  public Stack stack(Schema schema) {
    return switch (this) {
      case ASSAY -> new AssayStack(schema);
      case HIBERNATE -> new HibernateStack(schema);
      case YAVI -> new YaviStack(schema);
      case FASTJSON -> new FastjsonStack(schema);
      case DSLJSON -> new DslJsonStack(schema);
      case JSONB -> new JsonbStack(schema);
      case BINDING -> new FastjsonBinder(schema);
    };
  }

  /** {@return the prefixes of the names of this contender's jars} */
  public List<String> jarPrefixes() {
    return switch (this) {
      case ASSAY -> List.of("assay-runtime", "assay-annotations");
      case HIBERNATE ->
          withJackson("hibernate-", "jakarta.", "jboss-logging", "classmate", "expressly");
      case YAVI -> withJackson("yavi");
      case FASTJSON -> List.of("fastjson2", "avaje-validator", "avaje-applog", "jspecify");
      case DSLJSON -> List.of("dsl-json", "avaje-validator", "avaje-applog", "jspecify");
      case JSONB -> List.of("avaje-", "jspecify");
      case BINDING -> List.of("fastjson2");
    };
  }

  private static List<String> withJackson(String... others) {
    List<String> prefixes =
        new ArrayList<>(
            List.of("jackson-annotations", "jackson-core", "jackson-databind", "jackson-datatype"));
    prefixes.addAll(List.of(others));
    return prefixes;
  }
}
