/** One frame as it is sent, for the commands that show it. */
@NullMarked
package org.tfci.cli.frame;

import org.jspecify.annotations.NullMarked;
