/** The driver, which owns stopping, status, the clock, the trace and the adaptive penalty. */
@Internal
package org.splitbench.solve;

import org.splitbench.base.Internal;
