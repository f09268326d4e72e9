/** Word error rates of a code, by Monte Carlo and by the union bound. */
@NullMarked
package org.tfci.cli.simulation;

import org.jspecify.annotations.NullMarked;
