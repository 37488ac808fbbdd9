/** The executor for Apache Spark. It is built only with the Maven profile "spark". */
@Internal
package org.splitbench.spark;

import org.splitbench.base.Internal;
