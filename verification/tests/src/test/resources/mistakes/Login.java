import dev.assay.annotations.Email;

// docs:begin mistake
record Login(@Email String email) {}
// docs:end mistake
