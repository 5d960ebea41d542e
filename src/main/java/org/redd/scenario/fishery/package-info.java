/** The keys of fisheries, harvest rules and management groups. */
@NullMarked
package org.redd.scenario.fishery;

import org.jspecify.annotations.NullMarked;
