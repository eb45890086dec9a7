package dev.assay.spi;

import dev.assay.engine.KeyTable;
import dev.assay.engine.KeyTableBuilder;

/** A record's components, by the names that the input uses. */
public sealed interface Keys permits KeyTable {
  /** Returns a builder, to which components are added in the order of their declaration. */
  static Builder builder() {
    return new KeyTableBuilder();
  }

  /** Describes the record, given the value of each component in the order of these keys. */
  Descriptor describe(Class<?> record, Descriptor... components);

  /** Adds components, and describes the one added last. */
  sealed interface Builder permits KeyTableBuilder {
    /** Adds a component whose key must be there. */
    Builder required(String name);

    /** Adds a component whose key must be there, though its value may be null. */
    Builder requiredNullable(String name);

    /** Adds a component that may be left out. */
    Builder optional(String name);

    /** Adds a component that may be left out, and for which blank text is null. */
    Builder patch(String name);

    /** Adds a component whose keys stand among this record's. */
    Builder flatten(String component, String prefix, Keys keys);

    /** Adds the component that takes all other keys. */
    Builder rest(String component, boolean scalarValues);

    /** Gives the last component further names. */
    Builder alias(String... names);

    /** Gives the last component's name in Java, where that is not its key. */
    Builder component(String name);

    /** Gives the last component's message for a missing or repeated key. */
    Builder message(String message);

    /** Gives the last component's message for a missing key alone. */
    Builder absentMessage(String message);

    /** Makes the last component give a {@code deprecated} warning when the input has it. */
    Builder deprecated();

    /**
     * Names the discriminator of a union that this record belongs to, then its tag and aliases.
     * Parsed on its own, the record takes that key, but refuses any other tag under it.
     */
    Builder tag(String key, String... names);

    /** Names keys that are dropped even if unknown keys are rejected. */
    Builder ignore(String... names);

    /** Makes other keys an issue. */
    Builder rejectUnknown();

    /** Returns the keys of an object. */
    Keys build();

    /** Returns the keys of a tuple, whose issues stand at indexes. */
    Keys buildTuple();

    /**
     * Returns the keys of a tuple whose items may be left out from the index {@code required} on.
     */
    Keys buildTuple(int required);

    /** Returns the key of a bare value, whose issues stand at the value itself. */
    Keys buildValue();
  }
}
