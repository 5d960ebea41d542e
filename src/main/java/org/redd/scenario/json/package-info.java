/** JSON that remembers its lines and sources, and how it is bound to records. */
@NullMarked
package org.redd.scenario.json;

import org.jspecify.annotations.NullMarked;
