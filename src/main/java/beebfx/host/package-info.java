/** The computer that BeebFX runs on: its sound card and its per-user folder. No JavaFX. */
@NullMarked
package beebfx.host;

import org.jspecify.annotations.NullMarked;
