/**
 * Scenarios as immutable records, and how they are read, extended, set and checked. Internal: not
 * part of Redd's public interface.
 */
@NullMarked
package org.redd.scenario;

import org.jspecify.annotations.NullMarked;
