; *CAT and *INFO.

.include "dfs.inc"

.export list_catalogue, star_info, show_entry, show_if_wanted, print_entry_name, get_title_char

best                    = command_space         ; the entry that comes first of those left
in_second_column        = command_space+1       ; flag
past_current            = command_space+2       ; flag: the current directory has been listed

NO_ENTRY                = $FF
OPTION_NAME_LENGTH      = 4

.code

; *INFO <afsp>
star_info:
        jsr     parse_required_pattern
        jsr     require_file
@next:
        jsr     show_entry
        jsr     find_next
        bcs     @next
        rts

; Shows a file if *OPT 1 has asked for that.
; In: Y = entry.  Keeps: Y
show_if_wanted:
        bit     quiet
        bpl     show_entry
        rts

; Prints a file's name, addresses, length and first sector.
; In: Y = entry.  Keeps: Y
show_entry:
        jsr     print_entry_name
        jsr     get_load_high
        jsr     widen_high_bits
        ldx     #entry_load-entry_details
        jsr     @print_number
        jsr     get_exec_high
        jsr     widen_high_bits
        ldx     #entry_exec-entry_details
        jsr     @print_number
        jsr     get_length_high
        ldx     #entry_length-entry_details
        jsr     @print_number
        jsr     print_space
        jsr     get_entry_sector
        pha
        txa
        jsr     print_digit
        pla
        jsr     print_hex
        jmp     print_newline

; Prints a space, A, and the word at offset X in the entry's details.
@print_number:
        pha
        jsr     print_space
        pla
        jsr     print_hex
        stx     scratch
        tya
        ora     scratch
        tax
        lda     entry_details+1,x
        jsr     print_hex
        lda     entry_details,x
        jmp     print_hex

; Prints a file's directory, name and lock, in 13 columns.
; In: Y = entry.  Keeps: Y
print_entry_name:
        lda     entry_directory,y
        and     #ASCII_MASK
        jsr     print_char
        lda     #'.'
        jsr     print_char

; As print_entry_name, without the directory's two columns.
print_bare_name:
        tya
        pha
        ldx     #NAME_LENGTH
@next:
        lda     entry_name,y
        and     #ASCII_MASK
        jsr     print_char
        iny
        dex
        bne     @next
        pla
        tay
        print   "  "
        lda     #' '
        ldx     entry_directory,y
        bpl     @print_lock
        lda     #'L'
@print_lock:
        jsr     print_char
        jmp     print_space

; Lists `drive`: the current directory and then the others, in alphabetical order.
list_catalogue:
        jsr     need_catalogue
        jsr     print_heading
        lda     default_directory
        sta     wanted_directory
        lda     #0
        sta     in_second_column
        sta     past_current
        ldx     #MOST_ENTRIES
@clear:
        sta     listed,x
        dex
        bpl     @clear
@next:
        jsr     choose_next
        cpy     #NO_ENTRY
        beq     @done
        jsr     list_entry
        jmp     @next
@done:
        jmp     print_newline

; In: Y = entry
list_entry:
        jsr     entry_number
        dec     listed,x
        jsr     test_directory
        bcs     @place
        bit     past_current
        bmi     @place
        dec     past_current
        lda     #0
        sta     in_second_column
        jsr     print_newline
@place:
        lda     in_second_column
        eor     #TRUE
        sta     in_second_column
        bpl     @second_column
        print   CR, "  "
        jmp     @name
@second_column:
        print   "       "
@name:
        bit     past_current
        bmi     @with_directory
        print   "  "
        jmp     print_bare_name
@with_directory:
        jmp     print_entry_name

; Out: Y = the entry that comes first of those not yet listed, or NO_ENTRY
choose_next:
        lda     #NO_ENTRY
        sta     best
        ldy     #0
        cpy     entries_end
        bcs     @done
@consider:
        jsr     entry_number
        lda     listed,x
        ora     entry_name,y            ; a name's first top bit hides it, as some discs intend
        bmi     @next
        ldx     best
        cpx     #NO_ENTRY
        beq     @better
        sty     entry
        jsr     compare_with_best
        ldy     entry
        bcs     @next
@better:
        sty     best
@next:
        jsr     next_entry
        bcc     @consider
@done:
        ldy     best
        rts

; In: Y and entry.  Out: carry clear if it comes before `best`
compare_with_best:
        ldy     best
        jsr     directory_rank
        sta     scratch
        ldy     entry
        jsr     directory_rank
        cmp     scratch
        bne     @done
        ldx     best
@next_char:
        lda     entry_name,x
        jsr     character_rank
        sta     scratch
        lda     entry_name,y
        jsr     character_rank
        cmp     scratch
        bne     @done
        inx
        iny
        tya
        and     #ENTRY_SIZE-1
        cmp     #NAME_LENGTH
        bne     @next_char
@done:
        rts

; In: Y = entry.  Out: A = its directory's place in the order.  Keeps: Y
directory_rank:
        jsr     test_directory
        lda     #0
        bcs     @done
        lda     entry_directory,y
        jsr     character_rank
        ora     #$80
@done:
        rts

; In and out: A.  Keeps: X, Y
character_rank:
        and     #ASCII_MASK
        jmp     to_upper_case

; In: Y = entry.  Out: X = its number.  Keeps: Y
entry_number:
        tya
        lsr     a
        lsr     a
        lsr     a
        tax
        rts

print_heading:
        ldy     #0
@title:
        jsr     get_title_char
        jsr     print_char
        iny
        cpy     #TITLE_LENGTH
        bne     @title
        print   " ("
        lda     cycle_number
        jsr     print_hex
        print   ")", CR
        print   "Drive "
        lda     drive
        jsr     print_digit
        print   "             Option "
        jsr     get_boot_option
        pha
        jsr     print_digit
        print   " ("
        pla
        asl     a
        asl     a
        tay
        ldx     #OPTION_NAME_LENGTH
@option:
        lda     option_names,y
        jsr     print_char
        iny
        dex
        bne     @option
        print   ")", CR
        print   "Dir. :"
        lda     default_drive
        ldx     default_directory
        jsr     @print_place
        print   "           Lib. :"
        lda     library_drive
        ldx     library_directory
        jsr     @print_place
        jmp     print_newline

@print_place:
        jsr     print_digit
        lda     #'.'
        jsr     print_char
        txa
        jmp     print_char

; In: Y = position in the disc's title.  Out: A = the character there.  Keeps: X, Y
get_title_char:
        lda     title_start,y
        cpy     #TITLE_START_LENGTH
        bcc     @done
        lda     title_end-TITLE_START_LENGTH,y
@done:
        rts

.rodata

option_names:
        .byte   "off", 0, "LOAD", "RUN", 0, "EXEC"
