/** The provider of both TDD modes: from an allocation of timeslots to capacities and bursts. */
@NullMarked
package org.tfci.tdd.mode;

import org.jspecify.annotations.NullMarked;
