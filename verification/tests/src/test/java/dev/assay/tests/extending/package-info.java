/**
 * Rules of the user's own. The records here take their names and a transformer from the package.
 */
// docs:begin defaults
@PackageDefaults(naming = Naming.SNAKE_CASE, transforms = ManualTest.ToMoney.class)
package dev.assay.tests.extending;

// docs:end defaults

import dev.assay.annotations.Naming;
import dev.assay.annotations.PackageDefaults;
