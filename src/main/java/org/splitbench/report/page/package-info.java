/** The pages. It uses the tables and figures, and never solves. */
@org.splitbench.base.Internal
package org.splitbench.report.page;
