/** The {@code redd} command. Its commands, flags and files are public; these classes are not. */
@NullMarked
package org.redd.cli;

import org.jspecify.annotations.NullMarked;
