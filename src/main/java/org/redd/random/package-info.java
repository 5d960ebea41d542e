/** Random streams and samplers. */
@NullMarked
package org.redd.random;

import org.jspecify.annotations.NullMarked;
