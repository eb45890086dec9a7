/** A service that reads its settings from the environment, or lists every bad variable. */
@NullMarked
package dev.assay.example.configuration;

import org.jspecify.annotations.NullMarked;
