package beebfx.chip;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoUlaTest {
  private final VideoUla ula = new VideoUla();

  VideoUlaTest() {
    // Logical colours 8 to 15 flash.
    for (int logical = 0; logical < 16; logical++) {
      ula.writePalette((logical << 4) | (logical ^ 7));
    }
  }

  private String colours(int data, int half) {
    StringBuilder digits = new StringBuilder();
    for (int pixel = 0; pixel < 8; pixel++) {
      digits.append((ula.pixels(data, half) >> (8 * pixel)) & 0xFF);
    }
    return digits.toString();
  }

  @Test
  void alternateBitsOfTheShiftRegisterAddressThePalette() {
    ula.writeControl(0x14);

    assertThat(colours(0b00_10_01_11, 0)).isEqualTo("55553333");
  }

  @Test
  void theRegisterFillsWithOnesAsItShifts() {
    ula.writeControl(0x04);

    assertThat(colours(0, 0) + colours(0, 1)).isEqualTo("0000000011111111");
  }

  @Test
  void theFlashBitInvertsOnlyFlashingColours() {
    ula.writeControl(0x10);
    assertThat(colours(0b10000010, 0) + colours(0b00000010, 0)).isEqualTo("1".repeat(16));

    ula.writeControl(0x11);
    assertThat(colours(0b10000010, 0) + colours(0b00000010, 0)).isEqualTo("6666666611111111");
  }

  @ParameterizedTest
  @CsvSource({"128,#....", "64,.#...", "32,..##.", "224,####.", "0,....."})
  void threeControlBitsShapeTheCursor(int control, String expected) {
    ula.writeControl(control);
    StringBuilder lit = new StringBuilder();
    for (int character = 0; character < 5; character++) {
      ula.clockCursor(character == 0, 1);
      lit.append(ula.cursorLit() ? '#' : '.');
    }

    assertThat(lit).hasToString(expected);
  }
}
