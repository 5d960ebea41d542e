/** Reading people's tables and text files, and writing CSV. Start at {@code TableReader}. */
@NullMarked
package org.redd.table;

import org.jspecify.annotations.NullMarked;
