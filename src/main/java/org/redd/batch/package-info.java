/** Long sweeps: checkpoints, shards, merging and clusters. */
@NullMarked
package org.redd.batch;

import org.jspecify.annotations.NullMarked;
