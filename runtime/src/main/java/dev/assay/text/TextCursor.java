package dev.assay.text;

import dev.assay.engine.Component.Role;
import dev.assay.engine.Frame;
import dev.assay.engine.KeyTable;
import dev.assay.engine.ListFrame;
import dev.assay.engine.MapFrame;
import dev.assay.engine.ParseContext;
import dev.assay.engine.RecordFrame;
import dev.assay.engine.TupleFrame;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps through flat keys as the records, maps and lists that the parser asks for. */
final class TextCursor extends TextValues {
  TextCursor(ParseContext context, TextSource source, @Nullable Object root) {
    super(context, source);
    current = root;
    beginCoercion();
  }

  @Override
  protected boolean openObject(Frame frame) {
    KeyTable keys = frame instanceof RecordFrame record ? record.keys : null;
    if (keys != null && !(current instanceof Group) && current instanceof Map<?, ?> strings) {
      Visits exact = Visits.ofExact(strings, keys.names, context.options.maxBytes());
      if (exact != null) {
        return open(frame, exact, exact.values.length);
      }
    }
    Group group = group();
    // A nested record has no key of its own, so an absent one reports its components.
    boolean opens =
        group.first == null
            ? group.hasKeys || (keys != null && isAbsent())
            : group.hasTextBelow && style == KeyStyle.ENV;
    if (!opens) {
      return false;
    }
    List<Group> children =
        keys != null
            ? splitter().fields(group, keys)
            : splitter().entries(group, ((MapFrame<?, ?>) frame).scalarValues);
    return open(frame, Visits.of(children), group.pairs.size());
  }

  @Override
  protected boolean openArray(Frame frame) {
    Group group = group();
    boolean emptyList = isAbsent() && style == KeyStyle.FORM && !(frame instanceof TupleFrame);
    List<Group> items = group.isNull() && !emptyList ? null : splitter().items(group);
    if (items == null) {
      return false;
    }
    if (style != KeyStyle.FORM && group.first != null) {
      uses++;
      reportIfRepeated(group);
    }
    return open(frame, Visits.of(items), group.pairs.size());
  }

  private boolean open(Frame frame, Visits visits, int work) {
    visits.parent = current;
    frame.state = visits;
    pos += work + visits.values.length;
    return true;
  }

  private static Visits visits(Frame frame) {
    return (Visits) Objects.requireNonNull(frame.state);
  }

  @Override
  protected int nextField(RecordFrame frame) {
    reconsider(frame);
    Visits visits = visits(frame);
    KeyTable keys = frame.keys;
    // Where other keys are kept, one that has no place is an issue, never dropped.
    rejectsUnknown = keys.rejectsUnknown || keys.restIndex >= 0;
    while (visits.next < visits.values.length) {
      int slot = visits.slots[visits.next];
      current = visits.values[visits.next++];
      int target = slot < 0 ? UNKNOWN : keys.targets[slot];
      if (target >= 0 ? isGiven(keys.component(target).role, visits) : isOtherKey(frame, slot)) {
        return slot;
      }
    }
    // What a missing key means depends on its type, which only its reader knows.
    while (frame.mayLackRequired() && visits.missing < keys.size()) {
      int component = visits.missing++;
      if (frame.isAbsent(component) && keys.component(component).role == Role.REQUIRED) {
        current = Group.ABSENT;
        visits.absent = true;
        int slot = 0;
        while (keys.targets[slot] != component) {
          slot++;
        }
        return slot;
      }
    }
    current = Group.BLANK;
    return END;
  }

  private boolean isGiven(Role role, Visits visits) {
    Group group = current instanceof Group given ? given : null;
    boolean blank = group != null && group.isNull();
    if (role == Role.REQUIRED) {
      current = blank ? Group.ABSENT : current;
      visits.absent = blank;
    } else if (role != Role.PATCH && blank) {
      return false;
    } else if (role != Role.OPTIONAL && (group == null || !group.hasKeys)) {
      // Blank text alone fills in no optional record, except through a patch.
      uses += role == Role.PATCH ? 1 : 0;
    } else if (role != Role.REQUIRED_NULLABLE) {
      visits.usesBefore = uses;
    }
    return true;
  }

  private boolean isOtherKey(RecordFrame frame, int slot) {
    if (slot >= 0) {
      return true;
    }
    Group group = group();
    frame.key = group.name;
    uses += group.isBlank() ? 0 : 1;
    return !group.isBlank();
  }

  /**
   * Takes back an optional key under which no text reached a component, and notes a missing one.
   */
  @Override
  public void reconsider(RecordFrame frame) {
    Visits visits = visits(frame);
    // Once there are too many issues, text may have been left unread.
    if (visits.usesBefore == uses
        && (!context.isStopped()
            || (visits.values[visits.next - 1] instanceof Group group && group.isBlank()))) {
      frame.forgetLast();
    }
    if (visits.absent) {
      frame.lastWasMissing();
    }
    visits.usesBefore = -1;
    visits.absent = false;
  }

  @Override
  protected boolean nextKey(Frame frame) {
    boolean found = nextItem(frame);
    uses += found ? 1 : 0;
    return found;
  }

  @Override
  protected boolean nextItem(Frame frame) {
    Visits visits = visits(frame);
    while (visits.next < visits.values.length) {
      Group group = (Group) visits.values[visits.next++];
      // A blank in a tuple keeps the others in their places.
      if (!group.isBlank() || frame instanceof TupleFrame) {
        frame.position = group.slot;
        frame.key = group.name;
        if (frame instanceof ListFrame<?> list) {
          list.numberItem();
        }
        current = group;
        return true;
      }
    }
    current = visits.parent;
    return false;
  }
}
