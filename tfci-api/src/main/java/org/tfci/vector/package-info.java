/** Whether this JVM runs the Vector API, for the modules that have vector code. */
@NullMarked
package org.tfci.vector;

import org.jspecify.annotations.NullMarked;
