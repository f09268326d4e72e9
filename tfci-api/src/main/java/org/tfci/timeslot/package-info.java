/** What a TDD CCTrCH is allocated: timeslots, their codes and their modulation (TS 25.221). */
@NullMarked
package org.tfci.timeslot;

import org.jspecify.annotations.NullMarked;
