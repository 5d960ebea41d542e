/** Fisheries and their harvest rules, and the loss that a group meets in the river. */
@NullMarked
package org.redd.lifecycle.fishery;

import org.jspecify.annotations.NullMarked;
