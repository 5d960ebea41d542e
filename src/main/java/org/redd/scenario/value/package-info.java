/** What every key is made of: its mark, its range, its place in a file, and rates. */
@NullMarked
package org.redd.scenario.value;

import org.jspecify.annotations.NullMarked;
