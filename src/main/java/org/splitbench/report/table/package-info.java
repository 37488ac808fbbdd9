/** One model of a table, what fills it, and a writer for each format. It uses the verdicts. */
@org.splitbench.base.Internal
package org.splitbench.report.table;
