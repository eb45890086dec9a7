/** A Kafka deserializer that gives a result for every message, valid or not. */
@NullMarked
package dev.assay.kafka;

import org.jspecify.annotations.NullMarked;
