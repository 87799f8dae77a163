/** Careful reading and writing of host files, and the one exception that users get to read. */
@NullMarked
package beebfx.files;

import org.jspecify.annotations.NullMarked;
