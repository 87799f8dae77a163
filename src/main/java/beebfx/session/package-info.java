/** Running a machine: its input, its files, its sound and its pace. No JavaFX. */
@NullMarked
package beebfx.session;

import org.jspecify.annotations.NullMarked;
