/** Which levers matter most. Start at {@code Sensitivity}. */
@NullMarked
package org.redd.experiment.sensitivity;

import org.jspecify.annotations.NullMarked;
