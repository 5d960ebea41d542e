/**
 * What every process of the life cycle shares: its phase in the year, and the counts that start and
 * correct a trial. The processes are in a package for each habitat.
 */
@NullMarked
package org.redd.lifecycle;

import org.jspecify.annotations.NullMarked;
