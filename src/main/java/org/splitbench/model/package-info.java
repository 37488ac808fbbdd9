/**
 * The one model that methods see: minimise f(x) + g(y) + H(x, y) subject to A x + B y = b, with the
 * Lagrangian F - lambda'(A x + B y - b).
 */
@Internal
package org.splitbench.model;

import org.splitbench.base.Internal;
