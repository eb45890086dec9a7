package dev.assay.processor.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** An enum. It is generated for only if it is {@code @Parseable}; any enum may be a component. */
public record EnumModel(
    TypeElement element, GeneratedNames names, Traits traits, List<Constant> constants)
    implements Declaration {

  /** A constant, with its name in Java and its key in the input. */
  public record Constant(Element element, String name, String key, List<String> aliases)
      implements Named {}
}
