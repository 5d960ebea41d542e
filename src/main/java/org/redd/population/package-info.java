/** Fish at the three resolutions, and the ledger. */
@NullMarked
package org.redd.population;

import org.jspecify.annotations.NullMarked;
