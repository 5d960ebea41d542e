/** Maximising and sampling a density, and judging the chains. It knows nothing of fish. */
@NullMarked
package org.redd.fit.mcmc;

import org.jspecify.annotations.NullMarked;
