/**
 * One public class for each real chip. A chip knows no other chip, no processor and no machine. It
 * counts time in its own clock, runs forward on request, and says when it next needs to.
 */
@NullMarked
package beebfx.chip;

import org.jspecify.annotations.NullMarked;
