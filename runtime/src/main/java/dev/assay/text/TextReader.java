package dev.assay.text;

import dev.assay.engine.Component;
import dev.assay.engine.Frame;
import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.RecordFrame;
import dev.assay.engine.Structure;
import dev.assay.source.JsonSource;
import dev.assay.spi.Member.Role;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps through flat keys as the records, maps and lists that the parser asks for. */
final class TextReader extends TextValueReader {
  TextReader(ParseContext context, TextSource source) {
    super(context, source);
    coercion = 1;
  }

  @Override
  public boolean openRecord(RecordFrame frame) {
    if (!(current instanceof KeyNode) && current instanceof Map<?, ?> strings) {
      Children exact = ExactFields.of(strings, frame.keys.names, context.options.maxBytes());
      if (exact != null) {
        frame.state = exact;
        pos += 2 * strings.size();
        return true;
      }
    }
    KeyNode node = node();
    KeyTable keys = frame.keys;
    boolean wholeRest = keys.restIndex >= 0 && keys.restIsScalar;
    // A nested record has no key of its own, so an absent one reports its components.
    return (isRequiredAndAbsent() || hasChildren(node))
        && open(
            frame,
            style == KeyStyle.ENV
                ? new VariableGroups(this, node, keys, wholeRest)
                : new FieldGroups(this, node, keys, wholeRest));
  }

  @Override
  public boolean openMap(Frame frame, boolean scalarValues) {
    KeyNode node = node();
    return hasChildren(node) && open(frame, new FieldGroups(this, node, null, scalarValues));
  }

  /** In the environment, a variable with the name of an object may be another program's. */
  private boolean hasChildren(KeyNode node) {
    return node.text == null ? node.hasKeys : node.hasTextBelow && style == KeyStyle.ENV;
  }

  @Override
  public boolean openArray(Frame frame, boolean tuple) {
    if (json(Structure.ARRAY) != null) {
      return false;
    }
    KeyNode node = node();
    boolean emptyList = isAbsent() && style == KeyStyle.FORM && !tuple;
    if ((node.isNull() && !emptyList) || !open(frame, new ItemGroups(this, node, tuple))) {
      return false;
    }
    if (style != KeyStyle.FORM && node.text != null) {
      valuesUsed++;
      reportIfRepeated(node);
    }
    return true;
  }

  @Override
  public byte @Nullable [] takeAsJson(Structure wanted) {
    byte[] json = json(wanted);
    if (json != null) {
      take();
    }
    return json;
  }

  /** Returns the current value if it is JSON. A form has its own syntax for containers. */
  private byte @Nullable [] json(Structure wanted) {
    String text = style == KeyStyle.FORM || node().hasTextBelow ? null : peekText();
    return text == null ? null : JsonSource.wellFormed(text, wanted, context.options);
  }

  private boolean open(Frame frame, Groups groups) {
    frame.state = groups;
    groups.parent = current;
    pos += groups.node.size;
    return groups.arrange();
  }

  private static Children children(Frame frame) {
    return (Children) Objects.requireNonNull(frame.state);
  }

  @Override
  public int nextField(RecordFrame frame) {
    afterField(frame);
    Children children = children(frame);
    KeyTable keys = frame.keys;
    // A record with @Rest counts as rejecting too: a key that fits nowhere is reported, never
    // dropped.
    rejectsUnknown = keys.rejectsUnknown || keys.restIndex >= 0;
    while (children.next()) {
      int index = children.name != null ? UNKNOWN : children.index;
      current = children.value;
      int target = index < 0 ? UNKNOWN : keys.targets[index];
      if (target >= 0
          ? isGiven(keys.component(target), children)
          : index >= 0 || isOtherKey(frame, children)) {
        return index;
      }
    }
    // What a missing key means depends on its type, so the parser is asked to read it.
    while (frame.mayLackRequired() && children.missing < keys.size()) {
      int component = children.missing++;
      if (frame.isAbsent(component) && keys.component(component).needsValue()) {
        current = KeyNode.ABSENT;
        children.absent = true;
        int index = 0;
        while (keys.targets[index] != component) {
          index++;
        }
        return index;
      }
    }
    current = KeyNode.BLANK;
    return END;
  }

  /** Returns whether the parser must read the current value, as that of a component. */
  private boolean isGiven(Component component, Children children) {
    Role role = component.role;
    KeyNode node = current instanceof KeyNode given ? given : null;
    boolean blank = node != null && node.isNull();
    if (component.needsValue()) {
      current = blank ? KeyNode.ABSENT : current;
      children.absent = blank;
    } else if (role != Role.PATCH && blank) {
      return false;
    } else if (role != Role.OPTIONAL && (node == null || !node.hasKeys)) {
      // Blank text does not make an optional record present, unless it clears a Patch in it.
      valuesUsed += role == Role.PATCH ? 1 : 0;
    } else if (role != Role.REQUIRED) {
      children.usedBefore = valuesUsed;
    }
    return true;
  }

  /** Returns whether to pass on a key that the record does not know. A blank one is dropped. */
  private boolean isOtherKey(Frame frame, Children children) {
    frame.key = children.name;
    // A key that is seen only for the sake of a warning makes no record present.
    valuesUsed += children.isBlank() || !rejectsUnknown ? 0 : 1;
    return !children.isBlank();
  }

  /**
   * Treats an optional component as absent if none of the text under its key was used. For a
   * required key that was not given, marks its issues as due to the missing key.
   */
  @Override
  public void afterField(RecordFrame frame) {
    Children children = children(frame);
    // Once there are too many issues, text may have been left unread.
    if (children.usedBefore == valuesUsed && (!context.isStopped() || children.isBlank())) {
      frame.forgetLast();
    }
    if (children.absent) {
      frame.lastWasMissing();
    }
    children.usedBefore = -1;
    children.absent = false;
  }

  @Override
  public boolean nextKey(Frame frame) {
    boolean found = nextItem(frame);
    valuesUsed += found ? 1 : 0;
    return found;
  }

  @Override
  public boolean nextItem(Frame frame) {
    Children children = children(frame);
    while (children.next()) {
      // A blank in a tuple keeps the others in their places.
      if (!children.isBlank() || children.tuple) {
        frame.position = children.index;
        frame.key = children.name;
        frame.noteInputIndex();
        current = children.value;
        return true;
      }
    }
    current = children.parent;
    return false;
  }
}
