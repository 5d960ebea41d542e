/** The answer, tables and page of {@code redd sweep}. */
@NullMarked
package org.redd.report.sweep;

import org.jspecify.annotations.NullMarked;
