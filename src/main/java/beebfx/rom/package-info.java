/** Finding, recognising, importing and downloading ROMs. It knows no machine. */
@NullMarked
package beebfx.rom;

import org.jspecify.annotations.NullMarked;
