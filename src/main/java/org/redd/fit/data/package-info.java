/** Brood tables and counts: what each heading says, and which rows can be used. */
@NullMarked
package org.redd.fit.data;

import org.jspecify.annotations.NullMarked;
