/** Reruns of the papers' published figures. Start at {@code PaperValidation}. */
@NullMarked
package org.redd.experiment.reproduce;

import org.jspecify.annotations.NullMarked;
