/** The loop of TS 25.212 4.2.7.5 and its inverse, run in closed form, from small tables, or on vectors. Not exported. */
@NullMarked
package org.tfci.ratematch.pattern;

import org.jspecify.annotations.NullMarked;
