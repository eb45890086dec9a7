/** A Kafka Streams application that parts valid orders from all other messages. */
@NullMarked
package dev.assay.example.deadletter;

import org.jspecify.annotations.NullMarked;
