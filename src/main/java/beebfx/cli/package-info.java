/** The command line and {@code main}. */
@NullMarked
package beebfx.cli;

import org.jspecify.annotations.NullMarked;
