/**
 * What every report shares: the page, its background, and metrics in words. Each analysis has a
 * package below this one.
 */
@NullMarked
package org.redd.report;

import org.jspecify.annotations.NullMarked;
