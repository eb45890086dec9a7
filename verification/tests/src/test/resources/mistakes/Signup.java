import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;

// docs:begin mistake
@Parseable
record Signup(@Min(3) String username) {}
// docs:end mistake
