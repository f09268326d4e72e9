/** The cell's common channels, from system information block 5 or 5bis. */
@NullMarked
package org.tfci.rrcbridge.broadcast;

import org.jspecify.annotations.NullMarked;
