; The filing system that is selected when no other is: *TAPE, or *ROM. It keeps their options, and
; has no files to offer.

.include "mos.inc"
.export select_rom_files, select_tape, select_tape_rate, default_options, tape_control, tape_args
.export tape_find, tape_file, tape_get_byte, tape_put_byte

FILING_VECTORS_SIZE = FSCV + 2 - FILEV
SLOW_TAPE       = 3             ; as in *TAPE 3
RATE_1200       = 5
RATE_300        = 6
ROM_FILES       = 2
TAPE_1200_NUMBER = 1            ; what OSARGS calls it; 300 baud is the next
ROM_NUMBER      = 3
DEFAULT_OPTIONS = $A1
DEFAULT_GAP     = 25
OPT_MESSAGES    = 1
OPT_GAP         = 3
OPT_CHOICES     = 3
MESSAGE_BITS    = $CC
ERROR_BITS      = $33

.segment "FILING"

; OSBYTE 141: *ROM.
; Clobbers: A, X.
select_rom_files:
        lda #ROM_FILES
        bne select_filing

; Selects the tape at 1200 baud.
; Clobbers: A, X.
select_tape:
        ldx #0

; OSBYTE 140: *TAPE.
; In: X = 3 for 300 baud.  Clobbers: A, X.
select_tape_rate:
        lda #0

; Takes over from the current filing system.
; In: A = the value for rom_filing, X = 3 for 300 baud.  Clobbers: A, X.
select_filing:
        pha
        txa
        pha
        lda #FSC_SHUT_DOWN
        jsr call_fscv
        ldx #RATE_1200
        pla
        cmp #SLOW_TAPE
        bne @rate
        ldx #RATE_300
@rate:
        stx tape_rate
        pla
        sta rom_filing
        lda #0
        sta tape_status
        ldx #FILING_VECTORS_SIZE - 1
@vector:
        lda default_filing_vectors,x
        sta FILEV,x
        dex
        bpl @vector
        ldx #SERVICE_VECTORS_CLAIMED
        jmp issue_service

; *OPT 0
; Clobbers: A.
default_options:
        lda #DEFAULT_OPTIONS
        sta tape_options
        lda #DEFAULT_GAP
        sta tape_gap
        rts

; The default FSCV.
; In: A = the reason, X, Y.  Clobbers: A, X, Y.
tape_control:
        cmp #FSC_OPT
        beq set_option
        cmp #FSC_EOF
        beq bad_channel
        cmp #FSC_UNKNOWN
        beq cannot_do
        cmp #FSC_CAT
        bcc no_such_file
        cmp #FSC_SHUT_DOWN
        bne @done
        jmp close_streams
@done:
        rts

; *OPT X,Y
; Clobbers: A, X, Y.
set_option:
        txa
        beq default_options
        cpx #OPT_GAP
        beq @gap
        bcs cannot_do
        cpy #OPT_CHOICES
        bcs cannot_do
        lda option_settings,y
        eor tape_options
        and option_fields - OPT_MESSAGES,x
        eor tape_options
        sta tape_options
        rts
@gap:
        tya
        bpl @set_gap
        lda #DEFAULT_GAP
@set_gap:
        sta tape_gap
        rts

cannot_do:
        jmp bad_command

option_fields:
        .byte MESSAGE_BITS, ERROR_BITS
; No messages or ignore errors; short or retry; long or abort. Each for files and for streams.
option_settings:
        .byte $00, $AA, $DD

; The default ARGSV, which only knows its own number.
; In: A = Y = 0 to ask.  Out: A.
tape_args:
        cpy #0
        bne @done
        cmp #0
        bne @done
        lda rom_filing
        bne @rom
        lda tape_rate
        sbc #RATE_1200 - TAPE_1200_NUMBER
        rts
@rom:
        lda #ROM_NUMBER
@done:
        rts

; The default FINDV.
; In: A = the action.
tape_find:
        cmp #FIND_OUTPUT
        beq cannot_do
        cmp #FIND_CLOSE
        bne no_such_file
        cpy #0
        bne @done
        txa
        pha
        jsr close_streams
        pla
        tax
        lda #FIND_CLOSE
@done:
        rts

; The default FILEV.
; In: A = the action.
tape_file:
        cmp #FILE_SAVE
        beq cannot_do
no_such_file:
        jmp file_not_found

; The default BGETV and BPUTV: no file is ever open.
tape_get_byte:
tape_put_byte:
bad_channel:
        error 222, "Channel"
