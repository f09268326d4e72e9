/** The choice between plain Java and the Vector API, which decoders and rate matching share. */
@NullMarked
package org.tfci.kernel;

import org.jspecify.annotations.NullMarked;
