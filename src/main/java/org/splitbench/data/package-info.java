/** Readers, writers and the catalogue of data sets. */
@Internal
package org.splitbench.data;

import org.splitbench.base.Internal;
