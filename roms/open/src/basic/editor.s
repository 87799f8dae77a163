; The commands that list and edit the program.

        .include "basic.inc"
        .export do_list, do_delete, do_auto, do_renumber

DEFAULT_NUMBERING       = 10
NUMBER_WIDTH            = 5
LAST_LINE               = $7FFF
LISTO_SPACE             = %001
LISTO_FOR               = %010
LISTO_REPEAT            = %100

last_wanted             = fa            ; word: the end of a range of lines
open_fors               = fa + 2
open_repeats            = fa + 3
in_quotes               = fa + 4
first_number            = fb            ; word
step                    = fb + 2
number                  = fa            ; word: the new number of the line being renumbered
new_number              = fa + 2        ; word: that of the line which it refers to

; The command LIST, with any range, or LISTO.
do_list:
        ldy cursor
        lda (text),y
        cmp #'O'
        bne @range
        inc cursor
        jsr last_int
        lda int
        sta list_options
        jmp prompt
@range:
        jsr fn_false
        jsr read_line_number
        php
        jsr push_int
        jsr accept_comma
        bne @single
        plp
        jsr read_line_number
        php
@single:
        plp
        bcs @last
        set_word int, LAST_LINE
@last:
        copy_word int, last_wanted
        jsr expect_end
        jsr pop_int
        jsr find_top
        jsr find_line
        lda #0
        sta open_fors
        sta open_repeats
        copy_word pointer, text
@line:
        bit os_escape
        jmi error_escape
        ldy #LINE_HIGH
        lda (text),y
        sta int+1
        iny
        lda (text),y
        sta int
        lda last_wanted
        cmp int
        lda last_wanted+1
        sbc int+1
        jcc prompt
        jsr list_line
        jsr print_newline
        jsr fold_cursor
        jmp @line

; Prints line int, which is at text, leaving the cursor at its end.
; Updates open_fors and open_repeats. Clobbers registers, int and scratch.
list_line:
        lda #NUMBER_WIDTH
        jsr print_line_number
        lda list_options
        and #LISTO_SPACE
        tax
        jsr print_spaces
        ldx open_fors
        lda #LISTO_FOR
        jsr indent
        ldx open_repeats
        lda #LISTO_REPEAT
        jsr indent
        lda #LINE_TEXT
        sta cursor
        lda #0
        sta in_quotes
@next:
        ldy cursor
        lda (text),y
        cmp #CR
        beq @done
        cmp #QUOTE
        bne @unquoted
        eor in_quotes
        sta in_quotes
        lda #QUOTE
@unquoted:
        ldx in_quotes
        beq @keyword
        jsr print_character
        jmp @printed
@keyword:
        cmp #TOKEN_LINE_NUMBER
        bne @token
        jsr read_line_number
        lda #0
        jsr print_line_number
        jmp @next
@token:
        jsr count_loops
        jsr print_token
@printed:
        inc cursor
        bne @next
@done:
        rts

; Indents for X open loops, if the LISTO option in A is on. Clobbers A and X.
indent:
        and list_options
        beq @done
        txa
        bmi @done
        asl
        tax
        jmp print_spaces
@done:
        rts

; Counts the token in A if it opens or closes a loop. Clobbers X.
count_loops:
        ldx #0
        cmp #TOKEN_FOR
        beq @open
        cmp #TOKEN_NEXT
        beq @close
        inx
        cmp #TOKEN_REPEAT
        beq @open
        cmp #TOKEN_UNTIL
        bne @done
@close:
        dec open_fors,x
        bpl @done
@open:
        inc open_fors,x
@done:
        rts

; The command DELETE first, last. The first line goes even if it is above the last.
do_delete:
        jsr read_line_number
        bcc @syntax
        jsr push_int
        jsr accept_comma
        bne @syntax
        jsr read_line_number
        bcc @syntax
        jsr expect_end
        copy_word int, last_wanted
        jsr pop_int
        jsr find_top
        jsr remove_line
@line:
        ldy #LINE_LOW
        lda last_wanted
        cmp (pointer),y
        dey
        lda last_wanted+1
        sbc (pointer),y
        jcc clear_and_prompt
        jsr remove_this_line
        jmp @line
@syntax:
        jmp error_syntax

; Reads the optional first line and step of AUTO or RENUMBER.
; Returns first_number and step. Clobbers registers and int.
read_numbering:
        lda #DEFAULT_NUMBERING
        sta step
        jsr return_byte
        jsr read_line_number
        copy_word int, first_number
        jsr accept_comma
        bne @done
        jsr read_line_number
        bcc @done
        lda int+1
        bne @silly
        lda int
        sta step
        bne @done
@silly:
        jmp error_silly
@done:
        jmp expect_end

; The command AUTO.
do_auto:
        jsr read_numbering
        lda step
        pha
        copy_word first_number, int
@line:
        lda #NUMBER_WIDTH
        jsr print_line_number
        jsr print_space
        jsr point_at_line_buffer
        lda #>line_buffer
        jsr read_line
        jsr tokenise_line
        jsr store_line
        jsr clear_variables
        pla
        pha
        clc
        add_to int
        lda int+1
        bpl @line
        jmp prompt

; The command RENUMBER. References are changed first, while the lines have their old numbers.
do_renumber:
        jsr read_numbering
        jsr find_top
        jsr first_line
        copy_word pointer, text
        copy_word first_number, number
@references:
        ldy #LINE_HIGH
        lda (text),y
        bmi @numbers
        jsr renumber_references
        jsr fold_cursor
        ldx #number
        jsr step_number
        jmp @references
@numbers:
        jsr first_line
@line:
        ldy #LINE_HIGH
        lda (pointer),y
        jmi clear_and_prompt
        lda first_number+1
        sta (pointer),y
        iny
        lda first_number
        sta (pointer),y
        jsr following_line
        ldx #first_number
        jsr step_number
        jmp @line

; Adds the step to the line number at address X. Clobbers A.
step_number:
        lda 0,x
        clc
        adc step
        sta 0,x
        lda 1,x
        adc #0
        and #>LAST_LINE
        sta 1,x
        rts

; Corrects the line numbers in the line at text, leaving the cursor at its end.
; Clobbers registers, int and scratch.
renumber_references:
        lda #LINE_TEXT
        sta cursor
@next:
        jsr read_line_number
        bcs @reference
        cmp #CR
        beq @done
        inc cursor
        cmp #QUOTE
        bne @next
        jsr skip_to
        beq @done
        inc cursor
        bne @next
@done:
        rts
@reference:
        jsr find_new_number
        bcs @failed
        ldx #0
        lda new_number
        ldy new_number+1
        jsr encode_line_number
        ldy cursor
@store:
        dey
        dex
        lda string_buffer,x
        sta (text),y
        txa
        bne @store
        beq @next
@failed:
        ldx #0
@print:
        lda failed_at,x
        beq @where
        jsr print_character
        inx
        bne @print
@where:
        copy_word number, int
        lda #0
        jsr print_line_number
        jsr print_newline
        jmp @next

failed_at:
        .byte "Failed at ", 0

; Works out the number that line int is to have.
; Returns new_number, or C set if there is no such line. Clobbers registers and pointer.
find_new_number:
        jsr first_line
        copy_word first_number, new_number
@line:
        ldy #LINE_HIGH
        lda (pointer),y
        cmp #>LAST_LINE + 1
        bcs @done
        eor int+1
        bne @next
        iny
        lda (pointer),y
        eor int
        beq @done
@next:
        jsr following_line
        ldx #new_number
        jsr step_number
        jmp @line
@done:
        rts
