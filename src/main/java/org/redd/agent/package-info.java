/**
 * Adults as objects on MASON's schedule. An {@code Adult} holds its itinerary and no equations: it
 * asks the processes of {@code org.redd.lifecycle}.
 */
@NullMarked
package org.redd.agent;

import org.jspecify.annotations.NullMarked;
