/** What a host may rely on in any mode, as JUnit tests. */
@NullMarked
package org.tfci.contract;

import org.jspecify.annotations.NullMarked;
