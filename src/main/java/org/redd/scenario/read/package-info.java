/** Finding, extending, setting and checking a scenario. Start at {@code ScenarioReader}. */
@NullMarked
package org.redd.scenario.read;

import org.jspecify.annotations.NullMarked;
