/** SVG pictures of frames and curves. */
@NullMarked
package org.tfci.cli.picture;

import org.jspecify.annotations.NullMarked;
