; *BUILD, *DUMP, *LIST and *TYPE. They use only the public calls, so they work under any filing
; system, and what they print can be spooled.

.include "dfs.inc"

.export star_build, star_dump, star_list, star_type

handle                  = command_space
counter                 = command_space+1       ; word: the line number in BCD, or *DUMP's offset

; *LIST and *TYPE
numbering               = command_space+3       ; flag
previous_char           = command_space+4

; *DUMP
bytes_in_row            = command_space+3
saved_stack             = command_space+4

; *BUILD: OSWORD 0's parameter block
line_buffer             = command_space+3       ; word
line_limit              = command_space+5
lowest_char             = command_space+6
highest_char            = command_space+7

WORD_READ_LINE          = 0
LONGEST_LINE            = 255
ROW_LENGTH              = 8

.code

; *LIST <fsp>
star_list:
        lda     #TRUE
        bne     show_text

; *TYPE <fsp>
star_type:
        lda     #0
show_text:
        sta     numbering
        jsr     open_for_reading
        lda     #CR
        sta     previous_char
@next:
        ldy     handle
        jsr     OSBGET
        bcs     finish_line
        cmp     #LF
        beq     @next
        ldx     previous_char
        sta     previous_char
        cpx     #CR
        bne     @write
        bit     numbering
        bpl     @write
        jsr     write_line_number
@write:
        lda     previous_char
        jsr     OSASCI
        bit     os_escape
        bpl     @next

close_and_escape:
        jsr     close
        jmp     fail_escape

finish_line:
        jsr     OSNEWL
close:
        lda     #0
        ldy     handle
        jmp     OSFIND

; *DUMP <fsp>
star_dump:
        jsr     open_for_reading
@next_row:
        bit     os_escape
        bmi     close_and_escape
        jsr     write_counter
        jsr     dump_row
        lda     bytes_in_row
        cmp     #ROW_LENGTH
        bne     finish_line
        jsr     OSNEWL
        lda     counter
        clc
        adc     #ROW_LENGTH
        sta     counter
        bcc     @next_row
        inc     counter+1
        jmp     @next_row

; Writes a row in hexadecimal, stacking its characters, and then writes those.
; Out: bytes_in_row
dump_row:
        tsx
        stx     saved_stack
        lda     #0
        sta     bytes_in_row
@next_byte:
        ldy     handle
        jsr     OSBGET
        bcs     @ended
        pha
        jsr     write_hex
        jsr     write_space
        inc     bytes_in_row
        lda     bytes_in_row
        cmp     #ROW_LENGTH
        bne     @next_byte
        beq     @characters
@ended:
        ldx     bytes_in_row
@pad:
        lda     #'*'
        jsr     OSWRCH
        jsr     OSWRCH
        jsr     write_space
        lda     #0
        pha
        inx
        cpx     #ROW_LENGTH
        bne     @pad
@characters:
        ldx     saved_stack
        ldy     #ROW_LENGTH
@next_char:
        lda     stack,x
        cmp     #' '
        bcc     @unprintable
        cmp     #DELETE
        bcc     @write
@unprintable:
        lda     #'.'
@write:
        jsr     OSWRCH
        dex
        dey
        bne     @next_char
        ldx     saved_stack
        txs
        rts

; *BUILD <fsp>. ESCAPE is the way to finish, and keeps the line so far.
star_build:
        lda     #OPEN_OUTPUT
        jsr     open
        ldx     os_bank
        ldy     private_pages,x
        iny
        sty     line_buffer+1
        lda     #0
        sta     line_buffer
        lda     #LONGEST_LINE
        sta     line_limit
        sta     highest_char
        lda     #' '
        sta     lowest_char
@next_line:
        jsr     write_line_number
        lda     #WORD_READ_LINE
        ldx     #<line_buffer
        ldy     #>line_buffer
        jsr     OSWORD
        php
        tya
        tax
        jsr     put_line
        plp
        bcs     @escaped
        lda     #CR
        jsr     put_char
        jmp     @next_line
@escaped:
        jmp     close_and_escape

; In: X = how many characters of line_buffer to put in the file
put_line:
        ldy     #0
        inx
@next:
        dex
        beq     @done
        tya
        pha
        lda     (line_buffer),y
        jsr     put_char
        pla
        tay
        iny
        bne     @next
@done:
        rts

; In: A = character.  Keeps: X
put_char:
        ldy     handle
        jmp     OSBPUT

open_for_reading:
        lda     #OPEN_INPUT

; Opens the file that a command names, or raises "Not found".
; In: A = mode, (os_text),Y = the name.  Out: handle, counter = 0
open:
        pha
        jsr     require_argument
        tya
        clc
        adc     os_text
        tax
        lda     os_text+1
        adc     #0
        tay
        pla
        jsr     OSFIND
        sta     handle
        tay
        beq     @missing
        lda     #0
        sta     counter
        sta     counter+1
        rts
@missing:
        jmp     fail_not_found

; Counts a line, and writes its number.
write_line_number:
        sed
        lda     counter
        clc
        adc     #1
        sta     counter
        lda     counter+1
        adc     #0
        sta     counter+1
        cld

; Writes the counter's four digits and a space.
write_counter:
        lda     counter+1
        jsr     write_hex
        lda     counter
        jsr     write_hex

; Keeps: X, Y
write_space:
        lda     #' '
        jmp     OSWRCH

; In: A = byte.  Keeps: X, Y
write_hex:
        pha
        jsr     high_digit
        jsr     OSWRCH
        pla
        jsr     low_digit
        jmp     OSWRCH
