/** What differs between two configurations. */
@NullMarked
package org.tfci.cli.change;

import org.jspecify.annotations.NullMarked;
