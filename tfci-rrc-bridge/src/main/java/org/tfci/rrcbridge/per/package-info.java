/** The unaligned packed encoding rules (ITU-T X.691), as far as TS 25.331 uses them. */
@NullMarked
package org.tfci.rrcbridge.per;

import org.jspecify.annotations.NullMarked;
