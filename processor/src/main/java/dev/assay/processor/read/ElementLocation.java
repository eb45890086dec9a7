package dev.assay.processor.read;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Location;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The compiler's element behind a {@link Location}. */
public record ElementLocation(Element element) implements Location {
  public static Element elementOf(Location location) {
    return ((ElementLocation) location).element;
  }

  public static TypeElement typeOf(Declaration declaration) {
    return (TypeElement) elementOf(declaration.location());
  }
}
