/** Processes between the lake and the sea. */
@NullMarked
package org.redd.lifecycle.outlet;

import org.jspecify.annotations.NullMarked;
