/** The keys of a stock: its spawning, lake, ocean, hatchery and genetics. */
@NullMarked
package org.redd.scenario.stock;

import org.jspecify.annotations.NullMarked;
