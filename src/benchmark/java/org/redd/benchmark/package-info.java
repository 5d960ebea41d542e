/** JMH benchmarks, and the plain MASON model that Redd's engine is measured against. */
package org.redd.benchmark;
