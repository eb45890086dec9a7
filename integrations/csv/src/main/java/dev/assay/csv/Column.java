package dev.assay.csv;

import java.util.List;

/**
 * What a header's cell means to the record.
 *
 * @param key the key that the parser gets, in the record's own spelling
 * @param path the segments of that key
 * @param use what becomes of the column
 * @param numberType {@code integer} or {@code number} if it holds only those, or else empty
 * @param numberList whether a cell is a list of such numbers, separated by commas
 * @param mayBeNumber whether a number is read here, perhaps only by one member of a union
 */
record Column(
    String key,
    List<String> path,
    Use use,
    String numberType,
    boolean numberList,
    boolean mayBeNumber) {
  static final Column SKIPPED = new Column("", List.of(""), Use.DROPPED, "", false, false);

  enum Use {
    /** It belongs to a component. */
    NAMED,
    /** It goes into a map that takes all other columns. */
    OTHER,
    DROPPED,
    REJECTED
  }

  boolean isRead() {
    return use == Use.NAMED || use == Use.OTHER;
  }
}
