/** Parses a sheet of an Excel workbook, with the headers, options and issues of CSV. */
@NullMarked
package dev.assay.xlsx;

import org.jspecify.annotations.NullMarked;
