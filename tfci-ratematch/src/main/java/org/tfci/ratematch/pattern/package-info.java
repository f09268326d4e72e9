/** The loop of TS 25.212 4.2.7.5 and its inverse, run in closed form or from small tables. Not exported. */
@NullMarked
package org.tfci.ratematch.pattern;

import org.jspecify.annotations.NullMarked;
