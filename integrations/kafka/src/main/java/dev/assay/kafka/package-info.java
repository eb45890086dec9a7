/** A Kafka deserializer that gives a result for every message, a serializer, and a serde. */
@NullMarked
package dev.assay.kafka;

import org.jspecify.annotations.NullMarked;
