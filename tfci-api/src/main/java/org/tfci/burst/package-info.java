/** What a TDD frame sends: bursts, their fields, and the mapping of bits to symbols (TS 25.221, TS 25.223). */
@NullMarked
package org.tfci.burst;

import org.jspecify.annotations.NullMarked;
