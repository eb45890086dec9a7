package dev.assay.processor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** The source of one package of legal declarations, whose names are chosen to clash. */
final class RandomModel {
  private static final List<String> NAMES =
      List.of(
          """
          INSTANCE KEYS PROTOTYPE TAGS DISCRIMINATOR serialVersionUID in out issues fields mark value
          input items item index entry entries member members instance start refusal current merge
          patch whole options keys type read check all of from schema descriptor Patch Optional Result
          Merge List Map Set String Object Integer Keys Fields Cursor Collector Rule Rules Scalar
          Scalars Parser Validator Encoder Options Input Issue Descriptor Member Override Class Generated
          SuppressWarnings IllegalArgumentException T E a A a_b A_B aB $ _1 \u00e9 \u00df \u0130 dev\
          """
              .split("\\s", -1));

  private static final List<String> SIMPLE_TYPES =
      List.of(
          "int",
          "@Min(1) long",
          "boolean",
          "byte[]",
          "java.lang.String",
          "java.lang.@Email String",
          "java.time.LocalDate",
          "java.math.@Positive BigDecimal",
          "java.util.OptionalInt");

  private final Random random;
  private final String packageName;
  private final Set<String> typeNames = new HashSet<>();

  /** The types that later ones may hold; none recurs, so each has finite input. */
  private final List<String> usable = new ArrayList<>();

  private final StringBuilder text = new StringBuilder();
  private final String encodable;
  private String enumeration = "";
  private String predicate = "";

  RandomModel(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    packageName = pick(List.of("in", "value", "issues", "fields", "com")) + ".m" + seed;
    encodable = "encodable = " + random.nextBoolean();
    text.append("package %s;%nimport dev.assay.annotations.*;%n".formatted(packageName));
    addEnum();
    addPredicate();
    for (int i = 0; i < 3; i++) {
      addRecord();
    }
    addUnion();
  }

  String packageName() {
    return packageName;
  }

  String source() {
    return text.toString();
  }

  private void addEnum() {
    enumeration = newTypeName();
    text.append(
        "@Parseable enum %s { FIRST, @Alias(\"other\") %s }%n".formatted(enumeration, pick(NAMES)));
    usable.add(enumeration);
  }

  private void addPredicate() {
    predicate = newTypeName();
    text.append(
        ("record %s(@Context java.time.Clock %s) implements java.util.function.Predicate<java.lang.Object> {"
                + " public boolean test(java.lang.Object o) { return true; } }%n")
            .formatted(predicate, pick(NAMES)));
  }

  private void addRecord() {
    String name = newTypeName();
    String variable = random.nextInt(4) == 0 ? newTypeName() : null;
    Map<String, String> components = components(variable);
    String checked = components.keySet().iterator().next();
    if (random.nextBoolean()) {
      text.append("@Derive(name = \"%s\", partial = true) ".formatted(newTypeName()));
    }
    text.append(
        "@Parseable(%s) record %s%s(%s) {%n"
            .formatted(
                encodable,
                name,
                variable == null ? "" : "<" + variable + ">",
                declare(components)));
    if (random.nextBoolean()) {
      text.append(
          "@Check static boolean %s(java.lang.Object %s) { return true; }%n"
              .formatted(pick(NAMES), checked));
    }
    text.append("}\n");
    usable.add(variable == null ? name : name + "<java.lang.@NotBlank String>");
  }

  private void addUnion() {
    String name = newTypeName();
    text.append(
        "@Parseable(discriminator = \"kind\", %s) sealed interface %s {%n"
            .formatted(encodable, name));
    for (int i = 0; i < 2; i++) {
      text.append(
          "record %s(%s) implements %s {}%n"
              .formatted(newTypeName(), declare(components(null)), name));
    }
    text.append("}\n");
  }

  private Map<String, String> components(String variable) {
    Map<String, String> components = new LinkedHashMap<>();
    for (int i = random.nextInt(1, 6); i > 0; i--) {
      // Half the names are those of this package's types, or of the classes generated for them.
      String name =
          random.nextBoolean()
              ? pick(NAMES)
              : pick(typeNames.stream().sorted().toList())
                  + pick(List.of("", "", "Parser", "Validator"));
      components.put(name, variable != null && components.isEmpty() ? variable : componentType());
    }
    return components;
  }

  private String componentType() {
    return switch (random.nextInt(9)) {
      case 0 -> "@Default(\"FIRST\") " + enumeration;
      case 1 -> "java.util.Optional<%s>".formatted(pick(usable));
      case 2 -> "java.util.Map<%s, java.util.List<%s>>".formatted(enumeration, pick(usable));
      case 3 -> "@Refine(%s.class) java.util.Set<%s>".formatted(predicate, pick(usable));
      case 4, 5 -> pick(usable);
      default -> pick(SIMPLE_TYPES);
    };
  }

  private static String declare(Map<String, String> components) {
    return components.entrySet().stream()
        .map(component -> component.getValue() + " " + component.getKey())
        .collect(Collectors.joining(", "));
  }

  private String newTypeName() {
    // File systems may ignore case, so two types must differ in more.
    String name = pick(NAMES);
    if (typeNames.stream().anyMatch(name::equalsIgnoreCase)) {
      return newTypeName();
    }
    typeNames.add(name);
    return name;
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
