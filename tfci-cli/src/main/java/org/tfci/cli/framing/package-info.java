/** Finds the RRC message in a captured packet. */
@NullMarked
package org.tfci.cli.framing;

import org.jspecify.annotations.NullMarked;
