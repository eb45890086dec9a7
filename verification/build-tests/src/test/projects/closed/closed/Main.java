package closed;

import closed.model.Parsers;
import closed.model.Ticket;
import dev.assay.Input;
import dev.assay.Issues;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.Validator;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import library.Page;
import library.Sku;

public final class Main {
  static Page<Ticket> page;

  public static void main(String[] arguments) throws NoSuchFieldException {
    print(Parser.forType(Ticket.class).parse(Input.json("{\"seats\": 2}")));
    print(Parsers.parse(Ticket.class, Input.of(Map.of("seats", 0))));
    print(Parsers.of(Ticket.class).list().parse(Input.of(List.of(new Ticket(0, new Sku("AB-1"))))));
    Type generic = Main.class.getDeclaredField("page").getGenericType();
    print(Parser.forType(generic).parse(Input.json("{\"items\": [{\"seats\": 0}]}")));
    print(Validator.forType(Ticket.class).validate(new Ticket(-1, new Sku("AB-1"))));
    System.out.println(Parsers.of(Ticket.class).jsonSchema().contains("\"pattern\""));
  }

  private static void print(Result<?> result) {
    String text = result.fold(String::valueOf, Issues::pretty);
    System.out.println(text.replace(" * ", ""));
  }
}
