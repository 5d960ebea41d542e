/** The answer, tables and page of {@code redd fit}. */
@NullMarked
package org.redd.report.fit;

import org.jspecify.annotations.NullMarked;
