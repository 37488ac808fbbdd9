/** Labels, typeset for each medium, and the nodes of a page. It uses the definitions. */
@org.splitbench.base.Internal
package org.splitbench.report.text;
