/** Fish at the three resolutions, and the ledger. Internal: not part of Redd's public interface. */
@NullMarked
package org.redd.population;

import org.jspecify.annotations.NullMarked;
