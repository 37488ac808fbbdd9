/**
 * The library: {@link org.splitbench.Splitbench} and its result. Of the other packages, only the
 * types marked {@link org.splitbench.base.Api} are offered; docs/library.md lists them.
 */
package org.splitbench;
