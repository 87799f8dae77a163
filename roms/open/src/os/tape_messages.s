; What the cassette and ROM filing systems print, and their errors.

.include "tape.inc"
.export print_if_wanted, print_tape_message, show_block, end_line, report_fault, raise_fault

; Names a message by its offset.
.macro message name
        name = * - messages
        .export name: absolute
.endmacro

.segment "TAPE_TEXT"

messages:
message searching_message
        .byte "Searching"
message new_line_message
        .byte RETURN, 0
message loading_message
        .byte RETURN, "Loading", RETURN, RETURN, 0
message rewind_message
        .byte BELL, "Rewind tape", RETURN, RETURN, 0
message record_message
        .byte "RECORD then RETURN", 0
message bell_message
        .byte BELL, 0
message data_fault
        error 216, {RETURN, "Data?"}
message block_fault
        error 218, {RETURN, "Block?"}
message file_fault
        error 219, {RETURN, "File?"}

.segment "TAPE_MESSAGES"

; Raises last_fault as an error.
raise_fault:
        announce bell_message
        jsr abandon_tape
        lda last_fault
        clc
        adc #<(messages - 1)
        tax
        lda #>(messages - 1)
        adc #0
        pha
        txa
        pha
done:
        rts

; Prints last_fault on a line of its own, if messages are on.
; Clobbers: A, X.
report_fault:
        ldx last_fault
        inx                     ; past the BRK and the number
        inx
        jsr print_if_wanted
        jmp new_line

; Moves off a line that has a name on it.
; Clobbers: A, X.
end_line:
        bit line_started
        bpl done
new_line:
        lsr line_started
        ldx #<new_line_message

; Prints a message, if messages are on.
; In: X = its offset.  Clobbers: A, X.
print_if_wanted:
        bit tape_mode
        bpl done

; Prints a message regardless.
; In: X = its offset.  Clobbers: A, X.
print_tape_message:
        lda messages,x
        beq done
        jsr OSASCI
        inx
        bne print_tape_message

; Describes the block in `header` over the current line, as fully as the options ask.
; Clobbers: A, X, Y.
show_block:
        lda tape_mode
        sta line_started
        bpl done
        lda #RETURN
        ldx #$FF
@print:
        jsr OSWRCH
        inx
        lda header,x
        beq @named
        cmp #' '
        bcc @unprintable
        cmp #DELETE
        bcc @print
@unprintable:
        lda #'?'
        bne @print
@named:
        bit tape_mode
        bvs @pad
        lda rom_filing
        bne done
@pad:
        jsr print_space
        inx
        cpx #NAME_LIMIT + 1
        bcc @pad
        lda header + HEADER_NUMBER
        jsr print_hex
        bit header + HEADER_FLAGS
        bpl done
        jsr print_space
        lda header + HEADER_NUMBER
        clc
        adc header + HEADER_LENGTH + 1
        jsr print_hex
        lda header + HEADER_LENGTH
        jsr print_hex
        bit tape_mode
        bvc @done
        jsr print_space
        jsr print_space
        jsr print_space
        ldx #HEADER_LOAD + 3
        jsr @address
        ldx #HEADER_EXEC + 3
@address:
        jsr print_space
        ldy #4
@byte:
        lda header,x
        jsr print_hex
        dex
        dey
        bne @byte
@done:
        rts

.segment "TAPE_HEX"

; Prints a byte in hexadecimal.
; In: A.  Clobbers: A.
print_hex:
        pha
        lsr
        lsr
        lsr
        lsr
        jsr @digit
        pla
        and #$0F
@digit:
        cmp #10
        bcc @print
        adc #'A' - '9' - 2
@print:
        adc #'0'
        bne print

; Prints a space.
; Clobbers: A.
print_space:
        lda #' '
print:
        jmp OSWRCH
