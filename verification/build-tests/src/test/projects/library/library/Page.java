package library;

import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.util.List;

@Parseable
public record Page<T>(@Size(max = 2) List<T> items) {}
