/** What can be said of scenarios without running them. */
@NullMarked
package org.redd.report.describe;

import org.jspecify.annotations.NullMarked;
