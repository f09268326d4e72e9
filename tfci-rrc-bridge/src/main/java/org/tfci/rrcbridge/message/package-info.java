/** What all RRC messages share: their channels, release branches and identities. */
@NullMarked
package org.tfci.rrcbridge.message;

import org.jspecify.annotations.NullMarked;
