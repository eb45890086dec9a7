package dev.assay.processor.read;

import dev.assay.annotations.Fallback;
import dev.assay.annotations.Naming;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.EnumModel;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads an enum from source or from a class file, which keeps the annotations on its constants. */
final class EnumReader {
  private EnumReader() {}

  static EnumModel read(TypeElement type, ReadContext context) {
    Settings settings = Settings.of(type);
    Naming naming = settings == null ? Naming.AS_DECLARED : settings.naming();
    boolean own = type.equals(context.owner());
    // An enum without @Parseable is read only where it is used, so its errors are reported there.
    ReadContext reporting = own || settings == null ? context : context.withoutReporting();
    List<EnumModel.Constant> constants = new ArrayList<>();
    for (Element constant : type.getEnclosedElements()) {
      if (constant.getKind() == ElementKind.ENUM_CONSTANT) {
        String name = constant.getSimpleName().toString();
        AnnotationSet annotations =
            Translations.apply(AnnotationSet.on(constant), constant.asType());
        Report report = (own ? context.at(constant) : reporting).report();
        annotations
            .list()
            .forEach(annotation -> ForeignAnnotations.checkOnValue(annotation, report));
        String key = KeyNames.given(annotations, report).orElse(KeyNames.styled(name, naming));
        constants.add(
            new EnumModel.Constant(
                new ElementLocation(constant),
                name,
                key,
                KeyNames.aliases(annotations),
                annotations.has(Fallback.class)));
      } else if (!(constant instanceof TypeElement)) {
        ForeignAnnotations.checkMember(constant, (own ? context.at(constant) : reporting).report());
      }
    }
    return new EnumModel(
        context.reader().info(type, List.of()),
        Settings.names(type),
        TraitReader.ofType(type, reporting),
        Tags.type(settings),
        List.copyOf(constants));
  }
}
