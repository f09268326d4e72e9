/** Reads and writes a configuration as the nested maps and lists of a configuration file. Not exported. */
@NullMarked
package org.tfci.document;

import org.jspecify.annotations.NullMarked;
