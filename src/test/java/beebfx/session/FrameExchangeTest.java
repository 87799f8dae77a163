package beebfx.session;

import static org.assertj.core.api.Assertions.assertThat;

import beebfx.machine.Frame;
import org.junit.jupiter.api.Test;

class FrameExchangeTest {
  @Test
  void givesTheNewestFieldOnceAndNeverWritesOverTheOneBeingShown() {
    FrameExchange exchange = new FrameExchange();
    Frame source = new Frame(1, 1, 1, new int[256]);
    assertThat(exchange.take()).isNull();
    exchange.publish(source);
    Frame shown = exchange.take();

    for (byte value = 1; value <= 5; value++) {
      source.pixels()[0] = value;
      exchange.publish(source);
    }

    assertThat(shown.pixels()).containsExactly(0);
    assertThat(exchange.take().pixels()).containsExactly(5);
    assertThat(exchange.take()).isNull();
  }
}
