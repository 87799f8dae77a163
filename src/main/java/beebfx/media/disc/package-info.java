/** Floppy discs as tracks of sectors, the drive that spins them, and their file formats. */
@NullMarked
package beebfx.media.disc;

import org.jspecify.annotations.NullMarked;
