/** Saving and restoring state, with no knowledge of any particular part. */
@NullMarked
package beebfx.state;

import org.jspecify.annotations.NullMarked;
