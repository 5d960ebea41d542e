/** Stock-recruit curves and their estimates. Start at {@code Fit}. */
@NullMarked
package org.redd.fit;

import org.jspecify.annotations.NullMarked;
