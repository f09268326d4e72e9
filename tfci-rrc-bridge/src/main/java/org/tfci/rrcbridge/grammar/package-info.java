/** The wire layout of the RRC messages (TS 25.331 clause 11), read from a table. */
@NullMarked
package org.tfci.rrcbridge.grammar;

import org.jspecify.annotations.NullMarked;
