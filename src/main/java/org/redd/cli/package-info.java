/** The commands. Each parses its flags, calls one service and prints. */
@NullMarked
package org.redd.cli;

import org.jspecify.annotations.NullMarked;
