/** Saved sweeps: their axes, and beliefs about the states of nature. */
@NullMarked
package org.redd.scenario.study;

import org.jspecify.annotations.NullMarked;
