/** What every emulated computer looks like from outside. No threads, wall time or host files. */
@NullMarked
package beebfx.machine;

import org.jspecify.annotations.NullMarked;
