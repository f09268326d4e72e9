/** Reads and writes a configuration as the nested maps and lists of a configuration file. Exported to the tool alone. */
@NullMarked
package org.tfci.document;

import org.jspecify.annotations.NullMarked;
