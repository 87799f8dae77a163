/** BBC BASIC programs, tokenised and as text, and the BBC's character set. */
@NullMarked
package beebfx.media.basic;

import org.jspecify.annotations.NullMarked;
