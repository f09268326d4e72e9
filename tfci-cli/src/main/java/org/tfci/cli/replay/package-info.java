/** Plays captured or typed messages into an RRC session. */
@NullMarked
package org.tfci.cli.replay;

import org.jspecify.annotations.NullMarked;
