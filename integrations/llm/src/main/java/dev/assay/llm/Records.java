package dev.assay.llm;

import dev.assay.llm.Dialect.Feature;
import dev.assay.llm.Field.Absence;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Member.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes the shapes of records. */
final class Records {
  private final Shapes shapes;
  private final List<Field> made = new ArrayList<>();

  Records(Shapes shapes) {
    this.shapes = shapes;
  }

  /** Returns the properties of all objects so far. */
  List<Field> fields() {
    return made;
  }

  /** Returns an object that begins with some properties of its union's, such as the tag. */
  RecordShape object(
      Descriptor record, List<Field> leading, Constraints constraints, String outerLabel) {
    List<Field> fields = new ArrayList<>(leading);
    addFields(record, "", fields, constraints, outerLabel);
    RecordShape known = new RecordShape(fields, null);
    for (Member member : record.members()) {
      if (member.role() == Role.REST) {
        String key = member.name();
        while (known.field(key) != null) {
          key += "_";
        }
        String label = label(record, member);
        ShapeUse others = shapes.use(member.value(), label);
        if (shapes.dialect().has(Feature.OPEN_OBJECTS) && !others.description().isEmpty()) {
          // They have no property of their own that could be described.
          constraints.say("About any further properties: " + others.description());
        }
        others = others.saying("Any further properties.");
        return new RecordShape(fields, Field.required(label, key, others));
      }
    }
    return known;
  }

  private void addFields(
      Descriptor record,
      String prefix,
      List<Field> fields,
      Constraints constraints,
      String outerLabel) {
    for (Member member : record.members()) {
      if (member.role() == Role.FLATTENED) {
        Resolved part = Resolved.of(member.value());
        constraints.say(part.references().description(""));
        part.chain().forEach(each -> each.accept(constraints));
        addFields(part.target(), prefix + member.key(), fields, constraints, outerLabel);
      } else if (member.isKeyed() && !isEmptyEnvelope(record)) {
        // The envelope around a union's member is no record of the user's.
        String label = record.type() == Map.Entry.class ? outerLabel : label(record, member);
        ShapeUse use = shapes.use(member.value(), label);
        Absence absence = absence(member, use);
        boolean wrapped =
            absence == Absence.UNCHANGED_BESIDE_NULL
                && !shapes.dialect().has(Feature.OPTIONAL_KEYS);
        Field field =
            new Field(
                label,
                member.keys().stream().map(key -> prefix + key).toList(),
                use,
                absence,
                member.role() == Role.PATCH,
                Resolved.of(member.value()).isTransformed(),
                wrapped);
        fields.add(field);
        made.add(field);
      }
    }
    for (List<String> group : record.exactlyOnes()) {
      List<String> keys =
          record.members().stream()
              .filter(member -> member.isKeyed() && group.contains(member.name()))
              .map(member -> prefix + member.key())
              .toList();
      constraints.say("Exactly one of " + Sentences.list(keys) + " has a value.");
    }
  }

  /**
   * Returns whether this wraps a union's member that has no components, and so needs no content.
   */
  private static boolean isEmptyEnvelope(Descriptor record) {
    return record.type() == Map.Entry.class && record.members().get(0).role() == Role.OPTIONAL;
  }

  private static Absence absence(Member member, ShapeUse use) {
    if (member.role() == Role.REQUIRED || member.value().holdsIssues()) {
      return Absence.NEVER;
    }
    if (use.nullable() && member.role() == Role.PATCH) {
      return Absence.UNCHANGED_BESIDE_NULL;
    }
    return use.nullable() && member.value().hasDefault()
        ? Absence.DEFAULT_BESIDE_NULL
        : Absence.AS_NULL;
  }

  TupleShape tuple(Descriptor record) {
    List<Field> items = new ArrayList<>();
    int required = 0;
    for (Member member : record.members()) {
      String label = label(record, member);
      items.add(Field.required(label, member.name(), shapes.use(member.value(), label)));
      required = member.role() == Role.REQUIRED ? items.size() : required;
    }
    return new TupleShape(items, !shapes.dialect().has(Feature.PREFIX_ITEMS), required);
  }

  private static String label(Descriptor record, Member member) {
    return record.type().getSimpleName() + "." + member.name();
  }
}
