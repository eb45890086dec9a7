package dev.assay.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Adoption;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Construction;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.Location;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeInfo;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.processor.model.WritingStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the checks on models that are built here, without a compiler. */
class CheckerTest {
  private record Named(String name) implements Location {}

  private static final TypeUse TEXT =
      TypeUse.plain(new TypeModel.ScalarType(String.class), ClassName.get(String.class));

  private final Map<ClassName, Declaration> declared = new HashMap<>();

  @Test
  void aSoundRecordHasNoFindings() {
    assertThat(check(record("Person", component("name", "name", TEXT)))).isEmpty();
  }

  @Test
  void aRepeatedKeyIsReportedAtItsSecondComponent() {
    RecordModel person =
        record("Person", component("first", "name", TEXT), component("last", "name", TEXT));
    assertThat(check(person)).containsExactly("NAME_REPEATED at last");
  }

  @Test
  void onlyComponentsOnACycleHaveNoFiniteInput() {
    RecordModel hen = record("Hen", component("egg", "egg", typeOf("Egg")));
    RecordModel egg = record("Egg", component("hen", "hen", typeOf("Hen")));
    RecordModel farm = record("Farm", component("first", "first", typeOf("Hen")));
    assertThat(check(hen)).containsExactly("NO_FINITE_INPUT at egg");
    assertThat(check(egg)).containsExactly("NO_FINITE_INPUT at hen");
    assertThat(check(farm)).isEmpty();
  }

  @Test
  void aMapKeyMustBeText() {
    record("Point");
    TypeUse map =
        TypeUse.plain(
            new TypeModel.MapType(TypeModel.Order.AS_GIVEN, typeOf("Point"), TEXT),
            ClassName.get(Map.class));
    assertThat(check(record("Chart", component("labels", "labels", map))))
        .containsExactly("MAP_KEY at labels");
  }

  @Test
  void aUnionMustFitInAMethod() {
    List<UnionModel.Member> members =
        IntStream.rangeClosed(0, 1_500)
            .mapToObj(
                i ->
                    new UnionModel.Member(
                        new Named("M" + i),
                        "m" + i,
                        List.of(),
                        typeOf("M" + i),
                        Shape.OBJECT,
                        true,
                        false))
            .toList();
    Report report = new Report(new Named("U"));
    UnionModel union =
        new UnionModel(
            new TypeInfo(new Named("U"), true, false, Adoption.NONE),
            names("U"),
            List.of(),
            Traits.NONE,
            new Tagging(Tagging.Style.UNTAGGED, "", "", TagType.TEXT, null, false),
            members,
            List.of());
    Checker.check(union, new Declared(declared), report);
    assertThat(report.findings())
        .extracting(Finding::problem)
        .containsExactly(Problem.UNION_TOO_LARGE);
  }

  private List<String> check(Declaration declaration) {
    Report report = new Report(declaration.location());
    Checker.check(declaration, new Declared(declared), report);
    return report.findings().stream()
        .map(finding -> finding.problem() + " at " + ((Named) finding.location()).name())
        .toList();
  }

  private RecordModel record(String name, ComponentModel... components) {
    RecordModel record =
        new RecordModel(
            new TypeInfo(new Named(name), true, false, Adoption.NONE),
            names(name),
            List.of(),
            Traits.NONE,
            Shape.OBJECT,
            false,
            List.of(),
            List.of(),
            List.of(components),
            List.of(),
            List.of(),
            List.of(),
            Construction.IMPLICIT);
    declared.put(record.name(), record);
    return record;
  }

  private static ComponentModel component(String name, String key, TypeUse type) {
    return new ComponentModel(
        new Named(name), name, ComponentModel.Role.KEYED, key, List.of(), type, false, null, false);
  }

  private static TypeUse typeOf(String record) {
    return TypeUse.plain(
        new TypeModel.ParseableType(names(record), List.of(), false, null), names(record).type());
  }

  private static GeneratedNames names(String type) {
    return GeneratedNames.of(ClassName.get("test", type), "", false);
  }

  /** Knows the given types, none of which flattens another or has an error yet. */
  private record Declared(Map<ClassName, Declaration> types) implements Scope {
    @Override
    public WritingStyle writingStyle(ClassName record) {
      return WritingStyle.PLAIN;
    }

    @Override
    public boolean holdsSecret(ClassName type) {
      return false;
    }

    @Override
    public Optional<Declaration> declaration(ClassName type) {
      return Optional.ofNullable(types.get(type));
    }

    @Override
    public RecordKeys keys(ClassName record) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isSource(ClassName type) {
      return types.containsKey(type);
    }

    @Override
    public boolean hasErrorAt(Location location) {
      return false;
    }

    @Override
    public boolean hasErrorsIn(ClassName type) {
      return false;
    }

    @Override
    public Location locationOf(ClassName type) {
      return types.get(type).location();
    }

    @Override
    public boolean holdsOnlyScalars(ClassName type) {
      throw new UnsupportedOperationException();
    }
  }
}
