/** Soft values as people save them: text in many notations, and raw bytes. */
@NullMarked
package org.tfci.cli.soft;

import org.jspecify.annotations.NullMarked;
