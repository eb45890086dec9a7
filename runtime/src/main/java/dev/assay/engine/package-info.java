/** What all sources share: collecting issues, and walking records, lists, maps and unions. */
package dev.assay.engine;
