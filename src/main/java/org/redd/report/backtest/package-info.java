/** The job, sentences, tables and page of {@code redd backtest}. */
@NullMarked
package org.redd.report.backtest;

import org.jspecify.annotations.NullMarked;
