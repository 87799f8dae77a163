package beebfx.openroms.os;

/** The published addresses that the tests use. */
final class Os {
  static final int OSRDRM = 0xFFB9;
  static final int VDUCHR = 0xFFBC;
  static final int OSEVEN = 0xFFBF;
  static final int GSINIT = 0xFFC2;
  static final int GSREAD = 0xFFC5;
  static final int NVRDCH = 0xFFC8;
  static final int NVWRCH = 0xFFCB;
  static final int OSFIND = 0xFFCE;
  static final int OSGBPB = 0xFFD1;
  static final int OSBPUT = 0xFFD4;
  static final int OSBGET = 0xFFD7;
  static final int OSARGS = 0xFFDA;
  static final int OSRDCH = 0xFFE0;
  static final int OSASCI = 0xFFE3;
  static final int OSNEWL = 0xFFE7;
  static final int OSWRCH = 0xFFEE;
  static final int OSWORD = 0xFFF1;
  static final int OSBYTE = 0xFFF4;
  static final int OSCLI = 0xFFF7;

  static final int USERV = 0x200;
  static final int BRKV = 0x202;
  static final int IRQ1V = 0x204;
  static final int IRQ2V = 0x206;
  static final int WRCHV = 0x20E;
  static final int FILEV = 0x212;
  static final int BGETV = 0x216;
  static final int BPUTV = 0x218;
  static final int FINDV = 0x21C;
  static final int FSCV = 0x21E;
  static final int EVNTV = 0x220;
  static final int UPTV = 0x222;
  static final int NETV = 0x224;
  static final int VDUV = 0x226;
  static final int KEYV = 0x228;
  static final int INSV = 0x22A;
  static final int REMV = 0x22C;
  static final int CNPV = 0x22E;

  static final int TEXT_POINTER = 0xF2;
  static final int BANK = 0xF4;
  static final int ERROR_POINTER = 0xFD;
  static final int ESCAPE_FLAG = 0xFF;
  static final int CLOCK_IN_USE = 0x283;

  private Os() {}
}
