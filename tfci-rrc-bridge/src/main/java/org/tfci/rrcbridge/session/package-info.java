/** One phone's connection, and the procedures that change it (TS 25.331 clause 8). */
@NullMarked
package org.tfci.rrcbridge.session;

import org.jspecify.annotations.NullMarked;
