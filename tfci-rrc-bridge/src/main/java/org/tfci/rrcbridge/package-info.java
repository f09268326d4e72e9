/** The provider of RRC sessions. */
@NullMarked
package org.tfci.rrcbridge;

import org.jspecify.annotations.NullMarked;
