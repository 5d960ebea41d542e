/** The answer, tables and page of {@code redd compare}. */
@NullMarked
package org.redd.report.compare;

import org.jspecify.annotations.NullMarked;
