/** The answer, tables and pages of {@code redd reproduce}. */
@NullMarked
package org.redd.report.reproduce;

import org.jspecify.annotations.NullMarked;
