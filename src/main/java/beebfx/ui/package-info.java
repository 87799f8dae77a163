/** The JavaFX window. It shows state and sends commands, and knows nothing of any chip. */
@NullMarked
package beebfx.ui;

import org.jspecify.annotations.NullMarked;
