/** How a term or an operator of a problem file is declared, and the operators themselves. */
@org.splitbench.base.Internal
package org.splitbench.term;
