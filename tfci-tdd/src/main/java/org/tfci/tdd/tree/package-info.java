/** The tree of channelisation codes, and the midambles that follow from it. */
@NullMarked
package org.tfci.tdd.tree;

import org.jspecify.annotations.NullMarked;
