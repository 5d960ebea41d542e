/** Managers who see only counts: what they count, what they come to believe, and what it sets. */
@NullMarked
package org.redd.lifecycle.management;

import org.jspecify.annotations.NullMarked;
