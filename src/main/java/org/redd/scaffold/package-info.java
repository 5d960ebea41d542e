/** Writing a new scenario from a template or a fit. */
@NullMarked
package org.redd.scaffold;

import org.jspecify.annotations.NullMarked;
