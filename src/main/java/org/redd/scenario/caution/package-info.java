/** Rules that find values which cannot act, or which look like a slip. */
@NullMarked
package org.redd.scenario.caution;

import org.jspecify.annotations.NullMarked;
