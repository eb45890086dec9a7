package shop;

import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.IpNetwork;
import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.Validator;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Locale;
import java.util.Set;

/** Uses each thing that the runtime finds by reflection, and names no generated class. */
public class Main {
  static class Model {
    @Parseable(encodable = true, generatedName = "Basket")
    record Cart(Set<Line> lines, Payment payment, IpNetwork origin, RawJson extra) {
      record Line(@Min(1) int count) {}
    }
  }

  @Parseable(discriminator = "type", encodable = true)
  sealed interface Payment {
    record Card(String holder) implements Payment {}

    record Cash() implements Payment {}
  }

  enum Colour {
    @Name("rot")
    @Alias("r")
    RED,
    @Fallback
    OTHER
  }

  record Row(int count) {}

  public static void main(String[] arguments) throws Exception {
    Parser<Model.Cart> parser = Parser.forType(Model.Cart.class);
    String json =
        """
        {"lines": [{"count": 1}, {"count": 1}], "payment": {"type": "Card", "holder": "Ada"},
         "origin": "10.0.0.0/8", "extra": [1]}""";
    Model.Cart cart = parser.parse(Input.json(json)).orElseThrow();
    System.out.println(Encoder.forType(Model.Cart.class).toJson(cart));
    System.out.println(Parsers.toJson(cart.payment()));
    System.out.println(parser.jsonSchema());
    System.out.println(parser.parse(Input.json("{}")).issues().localized(Locale.FRENCH).pretty());
    System.out.println(Validator.forType(Model.Cart.Line.class).validate(new Model.Cart.Line(0)).issues().pretty());
    System.out.println(Parser.forType(Model.Cart.Line.class).parse(Input.of(new Row(2))).orElseThrow());
    for (String name : new String[] {"rot", "r", "blau"}) {
      System.out.println(Parser.forType(Colour.class).parse(Input.text(name)).orElseThrow());
    }

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(parser);
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    System.out.println(copy == parser);
  }
}
