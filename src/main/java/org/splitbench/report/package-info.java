/** Tables, figures, verdicts and the HTML page. It reads stored results, and never solves. */
@Internal
package org.splitbench.report;

import org.splitbench.base.Internal;
