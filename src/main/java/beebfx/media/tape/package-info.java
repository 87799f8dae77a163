/** Cassettes as a stream of tones, the deck that plays them, and their file formats. */
@NullMarked
package beebfx.media.tape;

import org.jspecify.annotations.NullMarked;
