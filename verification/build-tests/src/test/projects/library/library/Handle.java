package library;

import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Contains;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

@ConstraintSet
@Trim
@Size(min = 3)
@Contains("a")
@Contains("b")
@Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
public @interface Handle {}
