/**
 * A phone and a Node B that follow RRC messages and exchange data through noise. Start at {@link
 * com.example.stack.Main}. No line here names FDD or TDD.
 */
@NullMarked
package com.example.stack;

import org.jspecify.annotations.NullMarked;
