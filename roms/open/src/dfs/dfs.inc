; What every file of the DFS shares: constants, macros and the workspace.
;
; Routine headers say what is taken (In), returned (Out) and left alone (Keeps). Any register or
; flag that they do not mention is clobbered, and so are `scratch` and `pointer`.

.autoimport on
.include "os.inc"

FILING_SYSTEM_NUMBER    = 4

LF                      = 10
CR                      = 13
DELETE                  = 127
ASCII_MASK              = $7F
LOWER_CASE              = $20
TRUE                    = $FF           ; flags are tested by their top bit

; OSBYTE calls
BYTE_CLOSE_STREAMS      = $77           ; the *SPOOL and *EXEC files
BYTE_SET_KEYS_PRESSED   = $78
BYTE_SCAN_KEYBOARD      = $7A
BYTE_ACKNOWLEDGE_ESCAPE = $7E
BYTE_LOWEST_FREE        = $83
BYTE_SCREEN_START       = $84
BYTE_SERVICE_CALL       = $8F
BYTE_FLUSH_BUFFERS      = $0F
BYTE_EXTENDED_VECTORS   = $A8
BYTE_EXEC_HANDLE        = $C6
BYTE_SPOOL_HANDLE       = $C7
BYTE_TUBE_PRESENT       = $EA
BYTE_RESET_KIND         = $FD
BYTE_STARTUP_OPTIONS    = $FF

; Service calls that the DFS issues
SERVICE_CLAIM_WORKSPACE = $0A
SERVICE_RELEASE_NMI     = $0B
SERVICE_CLAIM_NMI       = $0C
SERVICE_VECTORS_CLAIMED = $0F

; OSFIND's modes
OPEN_INPUT              = $40
OPEN_OUTPUT             = $80
OPEN_UPDATE             = $C0

; What OSFILE returns
NOTHING_FOUND           = 0
FILE_FOUND              = 1

; The disc
DRIVE_COUNT             = 4
DRIVE_UNIT              = $01           ; in a drive number; the other bit is the side
NO_DRIVE                = $FF
SECTORS_PER_TRACK       = 10
CATALOGUE_SECTORS       = 2

; Values of `direction`
FROM_DISC               = $00
TO_DISC                 = $80

; What a driver returns. These are the 8271's codes, which OSWORD &7F made public.
RESULT_ID_CRC           = $0C
RESULT_DATA_CRC         = $0E
RESULT_NOT_READY        = $10
RESULT_WRITE_PROTECTED  = $12
RESULT_NO_SECTOR        = $18

; OSWORD &7F's parameter block. The result follows the last parameter.
COMMAND_DRIVE           = 0
COMMAND_ADDRESS         = 1
COMMAND_PARAMETER_COUNT = 5
COMMAND_CODE            = 6

TUBE_DATA               = $FEE5

OPCODE_BRK              = $00
OPCODE_RTI              = $40
OPCODE_BIT_ABSOLUTE     = $2C

; Prints a string, bypassing any *SPOOL file. Keeps X and Y.
.macro  print   text, more
        jsr     print_inline
        .byte   text
    .ifnblank more
        .byte   more
    .endif
        .byte   0
.endmacro

; Raises an error.
.macro  fail    number, message
        jsr     raise_inline
        .byte   number, message, 0
.endmacro

.macro  push_xy
        txa
        pha
        tya
        pha
.endmacro

.macro  pull_xy
        pla
        tay
        pla
        tax
.endmacro

.macro  copy_word from, to
        lda     from
        sta     to
        lda     from+1
        sta     to+1
.endmacro

; Jumps to entry X of a table of words, each an address less one. Keeps X and Y.
.macro  jump_by table
        lda     table+1,x
        pha
        lda     table,x
        pha
        rts
.endmacro

.include "workspace.inc"
