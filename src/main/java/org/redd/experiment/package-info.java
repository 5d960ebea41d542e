/**
 * Running many trials in order, on several threads. Each analysis has a package below this one, and
 * its report one of the same name in {@code org.redd.report}.
 */
@NullMarked
package org.redd.experiment;

import org.jspecify.annotations.NullMarked;
