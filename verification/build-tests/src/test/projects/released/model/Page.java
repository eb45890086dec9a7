package model;

import dev.assay.annotations.*;
import java.util.*;

@Parseable
@Derive(name = "PagePatch", partial = true)
public record Page<T>(@Size(max = 2) List<T> items) {}
