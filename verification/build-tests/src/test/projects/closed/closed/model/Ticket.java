package closed.model;

import dev.assay.annotations.Default;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import library.Sku;

@Parseable(generatedName = "TicketInput")
public record Ticket(@Min(1) int seats, @Default("AB-1") Sku sku) {}
