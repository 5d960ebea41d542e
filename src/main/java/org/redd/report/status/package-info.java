/** {@code redd status}: the rapid status of real counts, with its table, sentences and page. */
@NullMarked
package org.redd.report.status;

import org.jspecify.annotations.NullMarked;
