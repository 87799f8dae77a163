/** The wiring of the BBC Micro Model B. Time is counted in cycles of its 2 MHz clock. */
@NullMarked
package beebfx.machine.bbc;

import org.jspecify.annotations.NullMarked;
