/** Offers without prices: a PDF for the customer, and an archive with models, drawings and the parts list. */
@NullMarked
package gearfit.offer;

import org.jspecify.annotations.NullMarked;
