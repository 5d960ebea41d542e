/**
 * Redd's public Java interface. Only this package is kept compatible between releases; the others
 * are internal, whatever their classes' modifiers say.
 */
@NullMarked
package org.redd.api;

import org.jspecify.annotations.NullMarked;
