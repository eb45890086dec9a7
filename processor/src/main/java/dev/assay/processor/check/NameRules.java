package dev.assay.processor.check;

import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Location;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.UnionModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that each key, tag and constant name in the input means only one thing. */
final class NameRules {
  private NameRules() {}

  static void componentsDiffer(RecordModel record, Context context) {
    if (record.shape() != Shape.OBJECT) {
      return;
    }
    Map<String, String> owners = new HashMap<>();
    for (ComponentModel component : record.components()) {
      if (component.role() == ComponentModel.Role.KEYED) {
        List<String> names = component.spellings();
        String owner = "'" + component.name() + "'";
        claim(names, owner, owners, context.at(component));
        refuseBlank(names, owner, context.at(component));
      }
    }
  }

  static void tagsDiffer(UnionModel union, Context context) {
    if (!union.isTagged()) {
      return;
    }
    Map<String, String> owners = new HashMap<>();
    for (UnionModel.Member member : union.members()) {
      List<String> names = member.spellings();
      String owner = String.join(".", member.name().simpleNames());
      Report report = UnionRules.at(member, union, context);
      claim(names, owner, owners, report);
      refuseBlank(names, owner, report);
    }
  }

  /** Covers the enums that a declaration reads too, since those need no annotation of their own. */
  static void constantsDiffer(Declaration declaration, Context context) {
    if (declaration instanceof EnumModel model) {
      constantsDiffer(model, model.location(), context);
    }
    for (TypeUses.Placed placed : TypeUses.read(declaration)) {
      if (placed.typeUse().typeModel() instanceof TypeModel.EnumType enumerated) {
        constantsDiffer(enumerated.model(), placed.location(), context);
      }
    }
  }

  /** A constant may be named by empty text, as many APIs name "none". */
  private static void constantsDiffer(EnumModel model, Location user, Context context) {
    boolean inSource = context.scope().isSource(model.name());
    String type = model.name().simpleName();
    if (model.constants().isEmpty()) {
      context.at(inSource ? model.location() : user).add(Problem.ENUM_EMPTY, type);
    }
    TagRules.constantsFit(model, constant -> context.at(inSource ? constant.location() : user));
    Map<String, String> owners = new HashMap<>();
    for (EnumModel.Constant constant : model.constants()) {
      claim(
          constant.spellings(),
          type + "." + constant.name(),
          owners,
          context.at(inSource ? constant.location() : user));
    }
  }

  private static void claim(
      List<String> names, String owner, Map<String, String> owners, Report report) {
    for (String name : names) {
      String earlier = owners.putIfAbsent(name, owner);
      if (owner.equals(earlier)) {
        report.add(Problem.NAME_LISTED_TWICE, owner, name);
      } else if (earlier != null) {
        report.add(Problem.NAME_REPEATED, name, owner, earlier);
      }
    }
  }

  private static void refuseBlank(List<String> names, String owner, Report report) {
    if (names.stream().anyMatch(String::isBlank)) {
      report.add(Problem.NAME_EMPTY, owner);
    }
  }
}
