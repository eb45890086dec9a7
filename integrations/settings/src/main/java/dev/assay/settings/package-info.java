/**
 * Reads an application's settings from files, secrets, the environment and the command line at
 * once. Start with {@link dev.assay.settings.Settings#layers()}.
 */
@NullMarked
package dev.assay.settings;

import org.jspecify.annotations.NullMarked;
