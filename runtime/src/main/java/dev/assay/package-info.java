/** What a program uses to parse input, validate instances and report issues. */
package dev.assay;
