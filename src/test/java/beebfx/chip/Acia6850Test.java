package beebfx.chip;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class Acia6850Test {
  private static final int EIGHT_N_ONE = 0x15;
  private static final int SEVEN_E_ONE = 0x09;
  private static final int RECEIVE_INTERRUPT = 0x80;

  private final Acia6850 acia = new Acia6850();

  private void receive(int control, String bits) {
    acia.write(Acia6850.CONTROL, control, 0);
    bits.chars().forEach(bit -> acia.receive(bit == '1', 16));
  }

  private int errors() {
    return acia.read(Acia6850.STATUS)
        & (Acia6850.FRAMING_ERROR | Acia6850.OVERRUN | Acia6850.PARITY_ERROR);
  }

  @Test
  void receivesAByteAndInterruptsUntilItIsRead() {
    receive(RECEIVE_INTERRUPT | EIGHT_N_ONE, "110100000101");

    assertThat(acia.irq()).isTrue();
    assertThat(errors()).isZero();
    assertThat(acia.read(Acia6850.DATA)).isEqualTo('A');
    assertThat(acia.irq()).isFalse();
  }

  @Test
  void dividingBySixtyFourTakesFourTimesAsLong() {
    receive(EIGHT_N_ONE + 1, "0100000101".replaceAll(".", "$0$0$0$0"));

    assertThat(acia.read(Acia6850.DATA)).isEqualTo('A');
  }

  @Test
  void reportsBadParityAndAMissingStopBit() {
    receive(SEVEN_E_ONE, "0100000110");

    assertThat(errors()).isEqualTo(Acia6850.PARITY_ERROR | Acia6850.FRAMING_ERROR);
  }

  @Test
  void anOverrunShowsAfterTheLastGoodByte() {
    receive(EIGHT_N_ONE, "0100000101" + "0010000101");
    assertThat(errors()).isZero();

    assertThat(acia.read(Acia6850.DATA)).isEqualTo('A');
    assertThat(errors()).isEqualTo(Acia6850.OVERRUN);
  }

  @Test
  void aBlipOfCarrierIsRememberedUntilDataIsRead() {
    receive(RECEIVE_INTERRUPT | EIGHT_N_ONE, "");
    acia.setCarrier(true);
    acia.setCarrier(false);
    assertThat(acia.read(Acia6850.STATUS))
        .isEqualTo(Acia6850.INTERRUPT | Acia6850.CARRIER | Acia6850.TRANSMIT_EMPTY);

    acia.read(Acia6850.DATA);
    assertThat(acia.irq()).isFalse();
  }

  @Test
  void transmitsAFrameWithItsParityAfterOneBitsTime() {
    acia.setClockPeriod(62_500);
    acia.write(Acia6850.CONTROL, SEVEN_E_ONE, 0);
    acia.write(Acia6850.DATA, 'C', 0);
    StringBuilder line = new StringBuilder();
    for (int time = 1500; time < 13_000; time += 1000) {
      acia.runTo(time);
      line.append(acia.transmitLevel(time) ? 1 : 0);
      assertThat(acia.read(Acia6850.STATUS)).isEqualTo(Acia6850.TRANSMIT_EMPTY);
    }

    assertThat(line).hasToString("011000011111");
  }
}
