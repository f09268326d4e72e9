/** Physical channels and gap patterns, as RRC signals them (TS 25.331 10.3.6). */
@NullMarked
package org.tfci.rrcbridge.physical;

import org.jspecify.annotations.NullMarked;
