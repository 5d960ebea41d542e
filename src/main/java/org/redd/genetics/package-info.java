/**
 * Pedigree, inbreeding and traits. Only fish that spawn are given genes, and they are forgotten
 * when their last young has died, so the cost follows the fish alive.
 */
@NullMarked
package org.redd.genetics;

import org.jspecify.annotations.NullMarked;
