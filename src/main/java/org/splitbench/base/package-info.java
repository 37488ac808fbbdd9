/** Errors, named parameters and number formats, shared by every other package. */
@Internal
package org.splitbench.base;
