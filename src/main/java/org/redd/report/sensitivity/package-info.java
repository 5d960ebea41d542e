/** The answer, tables and page of {@code redd sensitivity}. */
@NullMarked
package org.redd.report.sensitivity;

import org.jspecify.annotations.NullMarked;
