/** The 6502, one bus cycle at a time. It knows nothing of any machine. */
@NullMarked
package beebfx.cpu;

import org.jspecify.annotations.NullMarked;
