/** The command line. */
@Internal
package org.splitbench.cli;

import org.splitbench.base.Internal;
