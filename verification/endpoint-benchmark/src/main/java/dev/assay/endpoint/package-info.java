/** A service that echoes an order, and a program that measures it under load from outside. */
@NullMarked
package dev.assay.endpoint;

import org.jspecify.annotations.NullMarked;
