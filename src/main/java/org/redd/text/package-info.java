/** Numbers and names as text, and the message of bad input. */
@NullMarked
package org.redd.text;

import org.jspecify.annotations.NullMarked;
