/** The answer, tables and page of {@code redd habitat}. */
@NullMarked
package org.redd.report.habitat;

import org.jspecify.annotations.NullMarked;
