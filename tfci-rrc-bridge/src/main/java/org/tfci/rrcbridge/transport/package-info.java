/** Radio bearers, transport channels and combination sets, as RRC signals them (TS 25.331 10.3.4, 10.3.5). */
@NullMarked
package org.tfci.rrcbridge.transport;

import org.jspecify.annotations.NullMarked;
