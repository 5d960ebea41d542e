/** Reading people's files and writing CSV. Internal: not part of Redd's public interface. */
@NullMarked
package org.redd.table;

import org.jspecify.annotations.NullMarked;
