/** Keeps a directory of users in step with the events that another system sends. */
@NullMarked
package dev.assay.example.webhook;

import org.jspecify.annotations.NullMarked;
