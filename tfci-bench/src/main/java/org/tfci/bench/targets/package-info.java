/** Runs the benchmarks, and holds their results against the project's speed targets. */
@NullMarked
package org.tfci.bench.targets;

import org.jspecify.annotations.NullMarked;
