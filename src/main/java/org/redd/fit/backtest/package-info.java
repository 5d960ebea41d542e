/** Rolling forecasts of broods that a fit has not seen, and their scores. */
@NullMarked
package org.redd.fit.backtest;

import org.jspecify.annotations.NullMarked;
