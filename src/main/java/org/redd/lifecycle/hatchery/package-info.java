/** Broodstock, rearing, captive brood and releases. */
@NullMarked
package org.redd.lifecycle.hatchery;

import org.jspecify.annotations.NullMarked;
