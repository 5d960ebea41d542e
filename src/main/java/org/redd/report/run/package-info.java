/** The answer, tables and page of {@code redd run}. */
@NullMarked
package org.redd.report.run;

import org.jspecify.annotations.NullMarked;
