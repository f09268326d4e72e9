/** The pieces of TDD that a host can use alone: TFCI codes, constellations and slot formats. */
@NullMarked
package org.tfci.tdd;

import org.jspecify.annotations.NullMarked;
