/** An invented mode: up to eight narrow carriers, and a (16,5) code for the TFCI. */
@NullMarked
package com.example.narrowband;

import org.jspecify.annotations.NullMarked;
