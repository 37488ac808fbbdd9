/** One file a method: its source, its parameters, its step and its proven domain. */
@Internal
package org.splitbench.method;

import org.splitbench.base.Internal;
