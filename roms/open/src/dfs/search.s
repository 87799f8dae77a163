; Finding files in the catalogue by name.

.include "dfs.inc"

.export find_file, require_file, find_from, find_next, next_entry, test_directory

ANY_CHARACTER           = '#'
ANY_CHARACTERS          = '*'

.code

; Finds the first file that matches, or raises "Not found".
; In: wanted_name, wanted_directory, drive, wildcards.  Out: Y = entry
require_file:
        jsr     find_file
        bcc     @missing
        rts
@missing:
        jmp     fail_not_found

; In: wanted_name, wanted_directory, drive, wildcards.
; Out: carry set and Y = the first entry that matches, or carry clear
find_file:
        jsr     need_catalogue
        ldy     #0

; As find_file, from entry Y of the catalogue that is in memory.
find_from:
        cpy     entries_end
        bcs     not_found
        sty     entry
        jsr     test_entry
        ldy     entry
        bcc     find_next
        rts

; As find_from, but starting after entry Y.
find_next:
        jsr     next_entry
        bcc     find_from
not_found:
        clc
        rts

; In: Y = entry.  Out: Y = the next, carry set if there is none.  Keeps: X
next_entry:
        tya
        clc
        adc     #ENTRY_SIZE
        tay
        bcs     @done
        cpy     entries_end
@done:
        rts

; In: Y = entry.  Out: carry set if it matches
test_entry:
        ldx     #0
        jsr     test_rest_of_name
        bcc     @done
        ldy     entry
        bit     wildcards
        bpl     test_directory
        lda     wanted_directory
        cmp     #ANY_CHARACTERS
        beq     @done
        cmp     #ANY_CHARACTER
        bne     test_directory
@done:
        rts

; In: Y = entry.  Out: carry set if it is in wanted_directory.  Keeps: Y
test_directory:
        ldx     #wanted_directory-wanted_name
        lda     entry_directory,y

; Compares characters, without regard to case or the top bit.
; In: A, and X = offset from wanted_name.  Out: carry set if they are the same.  Keeps: X, Y
test_character:
        eor     wanted_name,x
        and     #ASCII_MASK
        beq     matches
        cmp     #LOWER_CASE
        bne     differs
        lda     wanted_name,x
        jmp     test_letter
differs:
        clc
        rts
matches:
        sec
        rts

; In: X = offset in wanted_name, Y = entry plus offset in its name.
; Out: carry set if the rest of each matches
test_rest_of_name:
        bit     wildcards
        bpl     @one_character
        lda     wanted_name,x
        cmp     #ANY_CHARACTERS
        beq     @any_characters
@one_character:
        jsr     test_end_of_name
        bne     @compare
        lda     wanted_name,x
        cmp     #' '
        beq     matches
        bne     differs
@compare:
        bit     wildcards
        bpl     @literal
        lda     wanted_name,x
        cmp     #ANY_CHARACTER
        beq     @advance
@literal:
        lda     entry_name,y
        jsr     test_character
        bcc     differs
@advance:
        iny
        cpx     #NAME_LENGTH
        beq     test_rest_of_name
        inx
        bne     test_rest_of_name

@any_characters:
        inx
@try_here:
        push_xy
        jsr     test_rest_of_name
        pull_xy
        bcs     matches
        jsr     test_end_of_name
        beq     differs
        iny
        bne     @try_here

; In: Y = entry plus offset in its name.  Out: zero flag set if that is past the name.  Keeps: X, Y
test_end_of_name:
        tya
        and     #ENTRY_SIZE-1
        cmp     #NAME_LENGTH
        rts
