package dev.assay.csv;

import dev.assay.Options;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user has said about a file. Null, or 0 for the header's row, leaves it to the file. */
record Settings(
    Options options,
    @Nullable Charset charset,
    @Nullable Character separator,
    int headerRow,
    @Nullable DateOrder dateOrder,
    boolean raggedRows) {}
