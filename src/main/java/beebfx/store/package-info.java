/** The user's media on the host: opening whatever they bring, and keeping what they save. */
@NullMarked
package beebfx.store;

import org.jspecify.annotations.NullMarked;
