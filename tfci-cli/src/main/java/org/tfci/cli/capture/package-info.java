/** Streams the packets of pcap and pcapng files. */
@NullMarked
package org.tfci.cli.capture;

import org.jspecify.annotations.NullMarked;
