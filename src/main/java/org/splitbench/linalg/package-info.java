/** ND4J arrays and operators on them: the only package that touches BLAS or native memory. */
@Internal
package org.splitbench.linalg;

import org.splitbench.base.Internal;
