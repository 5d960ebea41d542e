/**
 * The workbench: a server on this computer for the page in {@code visualization/app}. It holds no
 * model logic, and calls the jobs that the commands call.
 */
@NullMarked
package org.redd.app;

import org.jspecify.annotations.NullMarked;
