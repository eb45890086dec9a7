package dev.assay.processor.read;

import dev.assay.annotations.Naming;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.EnumModel;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Reads an enum, compiled or not: its names are declaration annotations, which class files keep.
 */
final class EnumReader {
  private EnumReader() {}

  static EnumModel read(TypeElement type, ReadContext site) {
    Settings settings = Settings.of(type);
    Naming naming = settings == null ? Naming.AS_DECLARED : settings.naming();
    boolean own = type.equals(site.owner());
    // Errors of an enum that is not parseable itself stand where it is used.
    ReadContext reporting = own || settings == null ? site : site.silent();
    List<EnumModel.Constant> constants = new ArrayList<>();
    for (Element constant : type.getEnclosedElements()) {
      if (constant.getKind() == ElementKind.ENUM_CONSTANT) {
        String name = constant.getSimpleName().toString();
        AnnotationSet annotations = AnnotationSet.on(constant);
        Report report = (own ? site.at(constant) : reporting).report();
        annotations
            .list()
            .forEach(annotation -> ForeignAnnotations.checkOnValue(annotation, report));
        String key = KeyNames.given(annotations, report).orElse(KeyNames.styled(name, naming));
        constants.add(
            new EnumModel.Constant(
                new ElementLocation(constant), name, key, KeyNames.aliases(annotations)));
      } else if (!(constant instanceof TypeElement)) {
        ForeignAnnotations.checkMember(constant, (own ? site.at(constant) : reporting).report());
      }
    }
    return new EnumModel(
        site.reader().info(type, List.of()),
        Settings.names(type),
        TraitReader.ofType(type, reporting),
        List.copyOf(constants));
  }
}
