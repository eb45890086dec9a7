package model;

import dev.assay.*;
import java.io.*;
import java.lang.reflect.*;
import java.util.*;

/** Uses the model as a program would, and returns what happened as text. */
public final class Probe {
  private static final Shipment.Address HOME = new Shipment.Address("Oslo", "12345");

  /** The input is JSON with single quotes, or a form after a question mark. */
  public static String parse(String type, String text) throws Exception {
    Input input = text.startsWith("?") ? Input.form(text.substring(1)) : json(text);
    Parser<?> parser = Parser.forType(type(type));
    Result<?> result = Parsers.parse(type(type), input);
    List<String> lines = new ArrayList<>();
    lines.add(show(result));
    lines.add(show(copy(parser).parse(input)));
    if (result instanceof Result.Ok<?> ok) {
      lines.add(show(Parsers.validate(ok.value())));
      lines.add(show(parser.parse(Input.of(ok.value()))));
    } else {
      lines.add(show(copy(result)));
    }
    return String.join("\n", lines);
  }

  public static String describe(String type) throws Exception {
    Parser<?> parser = Parser.forType(type(type));
    return parser.jsonSchema() + parser.describe() + parser.list().jsonSchema();
  }

  public static String validateNulls(String type) throws Exception {
    Class<?>[] types =
        Arrays.stream(type(type).getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Object[] nulls = Arrays.stream(types).map(t -> Array.get(Array.newInstance(t, 1), 0)).toArray();
    return show(Parsers.validate(type(type).getConstructor(types).newInstance(nulls)));
  }

  public static String validate() {
    Shipment.Address bad = new Shipment.Address("Oslo", "x");
    Zoo zoo =
        new Zoo(
            new Page<>(List.of(new Pet.Cat(10))),
            new Page<>(List.of("x")),
            List.of(new Id.Serial(0)),
            new Point(-1, Double.NaN));
    return show(Parsers.validate(new Shipment(bad, bad, Optional.of(bad), 2, 1, Map.of())))
        + show(Validator.forType(Zoo.class).validate(zoo));
  }

  public static String patch(String text) {
    Shipment shipment = new Shipment(HOME, HOME, Optional.empty(), 1, 2, Map.of("w", 1));
    return show(Parsers.parse(ShipmentPatch.class, json(text)).flatMap(p -> p.applyTo(shipment)));
  }

  public static String generic() throws Exception {
    Parser<?> found = Parser.forType(Zoo.class.getRecordComponents()[0].getGenericType());
    Parser<Page<Sku>> built = copy(PageParser.of(SkuInputParser.INSTANCE));
    return show(found.parse(json("{'items': [{'type': 'Fish'}]}")))
        + show(built.parse(json("{'items': ['A1', 'x']}")))
        + built.jsonSchema();
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("model." + name);
  }

  private static Input json(String text) {
    return Input.json(text.replace('\'', '"'));
  }

  private static String show(Result<?> result) {
    return result.fold(v -> "ok " + v, issues -> "err " + issues.stream().map(Probe::show).toList());
  }

  /** Later releases may explain an expected type or format better, so those messages are left out. */
  private static String show(Issue issue) {
    String message = issue.code().startsWith("invalid_") ? "" : " " + issue.message();
    return issue.path() + ":" + issue.code() + message;
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
