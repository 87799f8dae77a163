; The commands that change the catalogue or the current directory.

.include "dfs.inc"

.export star_access, star_delete, star_destroy, star_wipe, star_rename, star_title
.export star_dir, star_lib, star_drive, star_enable, confirm_unless_enabled

new_lock                = command_space
old_entry               = command_space
old_drive               = command_space+1
cycle_shown             = command_space+2       ; the cycle number when a question was asked

COMMANDS_ENABLED        = 1

.code

; *DRIVE <drive>
star_drive:
        jsr     parse_required_drive
        sta     default_drive
        rts

; *DIR (<dir>)
star_dir:
        jsr     parse_directory
        ldx     #0
        beq     set_place

; *LIB (<dir>)
star_lib:
        jsr     parse_directory
        ldx     #library_directory-default_directory
set_place:
        lda     wanted_directory
        sta     default_directory,x
        lda     drive
        sta     default_drive,x
        rts

; *ENABLE
star_enable:
        lda     #COMMANDS_ENABLED
        sta     enable_count
        rts

; Out: carry set if *ENABLE came just before, or else if the user agrees.  Keeps: Y
confirm_unless_enabled:
        sec
        bit     enable_count
        bpl     @done
        jsr     ask_to_go
        php
        jsr     print_newline
        plp
@done:
        rts

; *TITLE <title>
star_title:
        jsr     require_argument
        jsr     begin_argument
        ldx     #0
@read:
        jsr     read_char
        bcs     @pad
        sta     wanted_name,x
        inx
        cpx     #TITLE_LENGTH
        bne     @read
        beq     @store
@pad:
        lda     #' '
        sta     wanted_name,x
        inx
        cpx     #TITLE_LENGTH
        bne     @pad
@store:
        jsr     use_default_drive
        jsr     read_catalogue
        ldx     #TITLE_LENGTH-1
@next:
        lda     wanted_name,x
        cpx     #TITLE_START_LENGTH
        bcc     @in_start
        sta     title_end-TITLE_START_LENGTH,x
        bcs     @stored
@in_start:
        sta     title_start,x
@stored:
        dex
        bpl     @next
        jmp     write_catalogue

; *ACCESS <afsp> (L)
star_access:
        jsr     parse_required_pattern
        jsr     begin_argument
        ldx     #0
@next_letter:
        jsr     read_char
        bcs     @apply
        ldx     #LOCKED
        jsr     to_upper_case
        cmp     #'L'
        beq     @next_letter
        jmp     fail_bad_attribute
@apply:
        stx     new_lock
        jsr     require_file
@next_file:
        jsr     require_closed
        lda     entry_directory,y
        and     #ASCII_MASK
        ora     new_lock
        sta     entry_directory,y
        jsr     show_if_wanted
        jsr     find_next
        bcs     @next_file
        jmp     write_catalogue

; *RENAME <old fsp> <new fsp>
star_rename:
        jsr     parse_required_name
        tya
        pha
        jsr     require_file
        jsr     require_changeable
        sty     old_entry
        lda     drive
        sta     old_drive
        pla
        tay
        jsr     parse_required_name
        lda     drive
        cmp     old_drive
        bne     @other_drive
        ldy     #0
        jsr     find_from
        bcc     @rename
        cpy     old_entry
        bne     @taken
@rename:
        ldy     old_entry
        jsr     set_entry_name
        jmp     write_catalogue
@other_drive:
        jmp     fail_bad_drive
@taken:
        jmp     fail_exists

; *DELETE <fsp>
star_delete:
        jsr     parse_required_name
        jsr     require_file
        jsr     show_if_wanted
        jsr     delete_entry
        jmp     write_catalogue

; *WIPE <afsp>
star_wipe:
        jsr     parse_required_pattern
        jsr     require_file
@offer:
        lda     entry_directory,y
        bmi     @keep
        jsr     print_entry_name
        print   " : "
        jsr     ask_yes_or_no
        bcc     @declined
        jsr     require_same_disc
        jsr     delete_entry
        jsr     write_catalogue
        jsr     print_newline
        jsr     find_from
        bcs     @offer
        rts
@declined:
        jsr     print_newline
@keep:
        jsr     find_next
        bcs     @offer
done:
        rts

; *DESTROY <afsp>
star_destroy:
        jsr     confirm_unless_enabled
        bcc     done
        jsr     parse_required_pattern
        jsr     require_file
@list:
        lda     entry_directory,y
        bmi     @listed
        jsr     print_entry_name
        jsr     print_newline
@listed:
        jsr     find_next
        bcs     @list
        jsr     ask_to_go
        bcs     @agreed
        jmp     print_newline
@agreed:
        jsr     require_same_disc
        ldy     #0
@from_here:
        jsr     find_from
@check:
        bcc     @write
        lda     entry_directory,y
        bmi     @keep
        jsr     delete_entry
        jmp     @from_here
@keep:
        jsr     find_next
        jmp     @check
@write:
        jsr     write_catalogue
        print   CR, "Deleted"
        jmp     print_newline

; Raises "Disk changed" if the catalogue is no longer the one that a question was about.
; Keeps: Y
require_same_disc:
        lda     cycle_number
        sta     cycle_shown
        jsr     read_catalogue
        lda     cycle_number
        cmp     cycle_shown
        beq     done
        jmp     fail_disc_changed
