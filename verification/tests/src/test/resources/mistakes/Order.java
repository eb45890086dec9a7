import dev.assay.annotations.Parseable;

// docs:begin mistake
record Address(String city) {}

@Parseable
record Order(Address address) {}
// docs:end mistake
