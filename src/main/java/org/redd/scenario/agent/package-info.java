/** The keys of what only agents have: their days, their water and their bodies. */
@NullMarked
package org.redd.scenario.agent;

import org.jspecify.annotations.NullMarked;
