/** The folder of a result: written whole, and replacing only what Redd wrote. */
@NullMarked
package org.redd.report.output;

import org.jspecify.annotations.NullMarked;
