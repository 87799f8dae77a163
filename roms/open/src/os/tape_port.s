; Borrowing the ACIA and the motor for the cassette, and giving them back.

.include "tape.inc"
.export use_file_options, use_stream_options, start_reading, start_writing, stop_tape
.export abandon_tape, check_escape, motor_on

OSBYTE_ACKNOWLEDGE = 126
OSBYTE_MOTOR    = 137
SERIAL_MOTOR    = $80
ACIA_RECEIVE_IRQ = $80
TAPE_ULA_SETTING = SERIAL_MOTOR | 5     ; the clock that the ACIA divides for either rate
ACIA_8_BITS     = $10           ; with tape_rate: no parity, one stop bit

.segment "TAPE_OPTIONS"

; Chooses the *OPT settings for whole files.
; Out: A = tape_mode.  Clobbers: X.
use_file_options:
        lda tape_options
        jmp use_options

; Chooses those for open files. *EXEC and *SPOOL can neither print nor try again.
; Clobbers: A, X.
use_stream_options:
        lda tape_options
        asl
        asl
        asl
        asl
        bit filing_quietly
        bpl use_options
        lda #STOP_ON_FAULT

; Puts options in force. A ROM cannot be rewound, so its faults are final.
; In: A = the options, in its top half.  Clobbers: A, X.
use_options:
        ldx rom_filing
        beq @set
        ora #STOP_ON_FAULT
@set:
        sta tape_mode
        rts

.segment "TAPE_PORT"

; Starts the tape playing, unless *ROM is selected.
; Clobbers: A, X, Y, the interrupt flag.
start_reading:
        cli
        lda rom_filing
        bne done
        lda #PHASE_DONE
        sta block_phase
        lsr heard_carrier
        ldy #1
        lda #ACIA_RECEIVE_IRQ | ACIA_RTS_HIGH | ACIA_8_BITS
        bne start_tape

; Starts the tape, and sends it the carrier tone.
; Clobbers: A, X, Y, the interrupt flag.
start_writing:
        ldy #0
        lda #ACIA_8_BITS

; Waits for RS-423 to finish, then takes the ACIA.
; In: A = its settings but for the rate, Y as for motor_on.
start_tape:
        pha
        cli
@busy:
        jsr check_escape
        bit serial_timeout
        bmi @busy
        jsr motor_on
        lda #TAPE_HAS_ACIA
        sta serial_timeout
        lda #ACIA_RESET
        sta ACIA_CONTROL
        lda #TAPE_ULA_SETTING
        sta SERIAL_ULA
        pla
        ora tape_rate
        sta ACIA_CONTROL
done:
        rts

; Stops the motor and hands the ACIA back to RS-423, unless *ROM is selected.
; Clobbers: A, X, Y.
stop_tape:
        ldx rom_filing
        bne done
        jsr reset_acia
        stx serial_timeout
        jmp call_motor

; Starts the motor, through OSBYTE so that a program can intercept it.
; In: Y = 1 to read, 0 to write.  Clobbers: A, X, Y.
motor_on:
        ldx #1
call_motor:
        lda #OSBYTE_MOTOR
        jmp OSBYTE

; Tidies up before an error. An *EXEC file that caused it would only cause it again.
; Clobbers: A, X, Y.
abandon_tape:
        jsr stop_tape
        asl filing_quietly
        bcc done
        lda #0
        sta filing_quietly
        jmp close_exec_file

; Raises an error if ESCAPE has been pressed.
check_escape:
        bit os_escape
        bpl done
        jsr abandon_tape
        lda #OSBYTE_ACKNOWLEDGE
        jsr OSBYTE
        error 17, "Escape"
