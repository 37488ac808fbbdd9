/** One file a problem, in its paper's form and with its generator. */
@Internal
package org.splitbench.problem;

import org.splitbench.base.Internal;
