/** From a definition to planned runs, through an executor, into the store. */
@Internal
package org.splitbench.experiment;

import org.splitbench.base.Internal;
