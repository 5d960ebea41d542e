/** Results as words, tables and pages. Internal: not part of Redd's public interface. */
@NullMarked
package org.redd.report;

import org.jspecify.annotations.NullMarked;
