; The operating system's published interface, as the Advanced User Guide gives it.

; Entry points
OSRDRM          = $FFB9
VDUCHR          = $FFBC
OSEVEN          = $FFBF
GSINIT          = $FFC2
GSREAD          = $FFC5
NVRDCH          = $FFC8
NVWRCH          = $FFCB
OSFIND          = $FFCE
OSGBPB          = $FFD1
OSBPUT          = $FFD4
OSBGET          = $FFD7
OSARGS          = $FFDA
OSFILE          = $FFDD
OSRDCH          = $FFE0
OSASCI          = $FFE3
OSNEWL          = $FFE7
OSWRCH          = $FFEE
OSWORD          = $FFF1
OSBYTE          = $FFF4
OSCLI           = $FFF7

; Vectors
USERV           = $0200
BRKV            = $0202
IRQ1V           = $0204
IRQ2V           = $0206
CLIV            = $0208
BYTEV           = $020A
WORDV           = $020C
WRCHV           = $020E
RDCHV           = $0210
FILEV           = $0212
ARGSV           = $0214
BGETV           = $0216
BPUTV           = $0218
GBPBV           = $021A
FINDV           = $021C
FSCV            = $021E
EVNTV           = $0220
UPTV            = $0222
NETV            = $0224
VDUV            = $0226
KEYV            = $0228
INSV            = $022A
REMV            = $022C
CNPV            = $022E
IND1V           = $0230
IND2V           = $0232
IND3V           = $0234

; Page zero locations that sideways ROMs share with the operating system
os_call_a       = $EF           ; A, X and Y of the latest OSBYTE or OSWORD
os_call_x       = $F0
os_call_y       = $F1
os_text         = $F2           ; word: the command line, for GSINIT and GSREAD
os_bank         = $F4           ; copy of the sideways bank register
os_rom_address  = $F6           ; word: the address that OSRDRM reads
os_irq_a        = $FC           ; A, saved on an interrupt
os_error        = $FD           ; word: the byte after the latest BRK
os_escape       = $FF           ; bit 7: ESCAPE is pending
