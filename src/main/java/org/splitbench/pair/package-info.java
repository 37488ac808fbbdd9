/** Blocks stacked into one: for a method that takes two, and for several constraints. */
@org.splitbench.base.Internal
package org.splitbench.pair;
