/** What generated parsers read from: records, collections and unions, alike for every source. */
package dev.assay.cursor;
