package dev.assay.settings;

import dev.assay.spi.Node;
import java.util.List;

/** A file of nested values, and where in its text each stands. */
interface ParsedFile {
  /** Text in single quotes is literal: references to variables in it are not expanded. */
  record Position(int line, boolean singleQuoted) {}

  Node root();

  /** Returns the position of the node at a path of keys and indexes. */
  Position positionOf(Node node, List<Object> path);
}
