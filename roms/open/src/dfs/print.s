; Printing the DFS's reports, and asking questions.
;
; Reports bypass any *SPOOL file, since writing that could replace the catalogue being reported.

.include "dfs.inc"

.export print_char, print_space, print_newline, print_inline, print_string, print_hex, print_digit
.export high_digit, low_digit, resume_after_text, ask_yes_or_no, ask_to_go, read_key

INPUT_BUFFER_ONLY       = 1

.code

; Keeps: X, Y
print_space:
        lda     #' '
        bne     print_char

; Keeps: X, Y
print_newline:
        lda     #CR
        bne     print_char

; In: A = byte.  Keeps: X, Y
print_hex:
        pha
        jsr     high_digit
        jsr     print_char
        pla

; In: A's low four bits.  Keeps: X, Y
print_digit:
        jsr     low_digit

; In: A = character.  Keeps: X, Y, scratch, pointer
print_char:
        pha
        push_xy
        ldx     #0
        jsr     @swap_spool_handle
        txa
        pha
        tsx
        lda     stack+4,x               ; the character, under the handle, Y and X
        jsr     OSASCI
        pla
        beq     @done
        tax
        jsr     @swap_spool_handle
@done:
        pull_xy
        pla
        rts
@swap_spool_handle:
        lda     #BYTE_SPOOL_HANDLE
        ldy     #0
        jmp     OSBYTE

; Prints the text that follows the call.
; Keeps: X, Y
print_inline:
        pla
        sta     pointer
        pla
        sta     pointer+1
        sty     scratch
        ldy     #1
        jsr     print_text

; Returns to the code after some inline text.
; In: (pointer),Y = its terminator.  Out: Y = scratch.  Keeps: X
resume_after_text:
        tya
        sec
        adc     pointer
        sta     pointer
        bcc     @resume
        inc     pointer+1
@resume:
        ldy     scratch
        jmp     (pointer)

; In: A = low byte and Y = high byte of a string's address.  Keeps: X
print_string:
        sta     pointer
        sty     pointer+1
        ldy     #0

; In: (pointer),Y = text.  Out: Y at its terminator.  Keeps: X
print_text:
        lda     (pointer),y
        beq     @done
        jsr     print_char
        iny
        bne     print_text
@done:
        rts

; In: A = byte.  Out: A = its first hexadecimal digit.  Keeps: X, Y
high_digit:
        lsr     a
        lsr     a
        lsr     a
        lsr     a

; In: A = byte.  Out: A = its second hexadecimal digit.  Keeps: X, Y
low_digit:
        and     #$0F
        cmp     #10
        bcc     @decimal
        adc     #'A'-'0'-10-1
@decimal:
        adc     #'0'
        rts

; Out: as ask_yes_or_no
ask_to_go:
        print   "Go (Y/N) ? "

; Waits for a key and echoes Y or N, but no new line.
; Out: carry set for Y.  Keeps: X, Y
ask_yes_or_no:
        jsr     read_key
        jsr     to_upper_case
        cmp     #'Y'
        beq     @yes
        lda     #'N'
        jsr     print_char
        clc
        rts
@yes:
        jsr     print_char
        sec
        rts

; Waits for a key that was not typed ahead, or raises "Escape".
; Out: A = the key.  Keeps: X, Y, and `drive` even if the key comes from an *EXEC file
read_key:
        push_xy
        lda     #BYTE_FLUSH_BUFFERS
        ldx     #INPUT_BUFFER_ONLY
        jsr     OSBYTE
        lda     drive
        pha
        jsr     OSRDCH
        bcs     @escape
        sta     scratch
        pla
        sta     drive
        pull_xy
        lda     scratch
        rts
@escape:
        jmp     fail_escape
