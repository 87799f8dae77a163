; *BACKUP, *COPY and *COMPACT, which move sectors by way of all the free memory.

.include "dfs.inc"

.export star_backup, star_copy, star_compact

source_drive            = copy_space
target_drive            = copy_space+1
source_sector           = copy_space+2          ; word
target_sector           = copy_space+4          ; word
sectors_left            = copy_space+6          ; word
buffer_page             = copy_space+8
buffer_size             = copy_space+9          ; in pages
batch_size              = copy_space+10         ; pages in the buffer now
swapping                = copy_space+11         ; flag: the two discs share a drive
disc_inserted           = copy_space+12         ; SOURCE, TARGET or NEITHER
current_entry           = command_space
source_lock             = command_space+1
free_sector             = command_space+2       ; word: where *COMPACT puts the next file

; Offsets from source_drive
SOURCE                  = 0
TARGET                  = 1
NEITHER                 = $FF

.code

; *BACKUP <source> <dest.>
star_backup:
        jsr     parse_two_drives
        jsr     confirm_unless_enabled
        bcs     @agreed
        rts
@agreed:
        jsr     use_source
        jsr     read_catalogue
        jsr     get_disc_size
        sta     sectors_left
        stx     sectors_left+1
        jsr     use_target
        jsr     read_catalogue
        jsr     get_disc_size
        cmp     sectors_left
        txa
        sbc     sectors_left+1
        bcs     @fits
        jmp     fail_disc_full
@fits:
        lda     #0
        sta     source_sector
        sta     source_sector+1
        sta     target_sector
        sta     target_sector+1
        jsr     forget_catalogue
        jmp     copy_sectors

; *COPY <source> <dest.> <afsp>
star_copy:
        jsr     parse_two_drives
        jsr     parse_required_pattern
        ldx     #WANTED_SIZE-1
@keep_pattern:
        lda     wanted_name,x
        sta     kept_pattern,x
        dex
        bpl     @keep_pattern
        jsr     use_source
        jsr     require_file
@next_file:
        sty     current_entry
        jsr     show_entry
        jsr     copy_file
        ldx     #WANTED_SIZE-1
@restore_pattern:
        lda     kept_pattern,x
        sta     wanted_name,x
        dex
        bpl     @restore_pattern
        stx     wildcards
        jsr     use_source
        jsr     need_catalogue
        ldy     current_entry
        jsr     find_next
        bcs     @next_file
        rts

; In: Y = entry in the source's catalogue
copy_file:
        jsr     get_entry_size
        jsr     use_entry_as_source
        lda     entry_directory,y
        and     #ASCII_MASK
        sta     wanted_directory
        eor     entry_directory,y
        sta     source_lock
        ldx     #0
        stx     wildcards
@describe:
        lda     entry_name,y
        sta     wanted_name,x
        lda     entry_details,y
        sta     new_details,x
        iny
        inx
        cpx     #ENTRY_SIZE
        bne     @describe
        lda     #' '
        sta     wanted_name+NAME_LENGTH
        ; Reading first saves a change of discs.
        jsr     read_batch
        jsr     use_target
        jsr     create_entry
        lda     entry_directory,y
        ora     source_lock
        sta     entry_directory,y
        jsr     show_if_wanted
        jsr     write_catalogue
        jsr     get_entry_sector
        sta     target_sector
        stx     target_sector+1
        jmp     write_and_continue

; *COMPACT (<drive>)
star_compact:
        jsr     parse_optional_drive
        sta     source_drive
        sta     target_drive
        print   "Compacting :"
        lda     drive
        jsr     print_digit
        jsr     print_newline
        jsr     find_buffer
        lda     #0
        sta     swapping
        sta     free_sector+1
        lda     #CATALOGUE_SECTORS
        sta     free_sector
        jsr     use_source
        jsr     read_catalogue
        ldy     entries_end
@next_file:
        tya
        sec
        sbc     #ENTRY_SIZE
        bcc     @report
        tay
        jsr     show_if_wanted
        jsr     move_file_down
        jsr     show_entry
        jsr     get_entry_end
        sta     free_sector
        stx     free_sector+1
        jmp     @next_file
@report:
        jsr     get_disc_size
        sec
        sbc     free_sector
        pha
        txa
        sbc     free_sector+1
        jsr     print_digit
        pla
        jsr     print_hex
        print   " free sectors", CR
        rts

; Moves a file to free_sector, unless it is there.
; In: Y = entry.  Keeps: Y
move_file_down:
        jsr     get_reserved_size
        jsr     use_entry_as_source
        lda     free_sector
        ldx     free_sector+1
        cmp     source_sector
        bne     @move
        cpx     source_sector+1
        bne     @move
        rts
@move:
        sta     target_sector
        stx     target_sector+1
        sty     current_entry
        jsr     copy_sectors
        ldy     current_entry
        lda     free_sector
        ldx     free_sector+1
        jsr     set_entry_sector
        jsr     follow_moved_file
        jmp     write_catalogue

; In: Y = entry, AX = its number of sectors.  Out: source_sector, sectors_left.  Keeps: Y
use_entry_as_source:
        sta     sectors_left
        stx     sectors_left+1
        jsr     get_entry_sector
        sta     source_sector
        stx     source_sector+1
        rts

; Reads and announces the source and destination, and prepares to copy between them.
; In and out: Y = offset from os_text
parse_two_drives:
        jsr     parse_required_drive
        sta     source_drive
        jsr     parse_required_drive
        sta     target_drive
        ldx     #NEITHER
        stx     disc_inserted
        cmp     source_drive
        beq     @set_swapping
        clc
@set_swapping:
        ror     swapping
        print   "Copying from :"
        lda     source_drive
        jsr     print_digit
        print   " to :"
        lda     target_drive
        jsr     print_digit
        jsr     print_newline

; Out: buffer_page and buffer_size = the memory between the workspace and the screen.  Keeps: Y
find_buffer:
        tya
        pha
        lda     #BYTE_LOWEST_FREE
        jsr     OSBYTE
        sty     buffer_page
        lda     #BYTE_SCREEN_START
        jsr     OSBYTE
        tya
        sec
        sbc     buffer_page
        beq     @no_room
        bcs     @sized
@no_room:
        lda     #1                      ; borrow a page of the screen, rather than never finish
@sized:
        sta     buffer_size
        pla
        tay
        rts

; Copies sectors_left sectors from source_sector to target_sector.
copy_sectors:
        jsr     read_batch
write_and_continue:
        jsr     use_target
        lda     #TO_DISC
        ldx     #target_sector-source_sector
        jsr     move_batch
        lda     sectors_left
        ora     sectors_left+1
        bne     copy_sectors
        rts

; Fills the buffer with as many of sectors_left as it holds.
read_batch:
        jsr     use_source
        lda     buffer_size
        ldx     sectors_left+1
        bne     @sized
        cmp     sectors_left
        bcc     @sized
        lda     sectors_left
@sized:
        sta     batch_size
        lda     sectors_left
        sec
        sbc     batch_size
        sta     sectors_left
        bcs     @read
        dec     sectors_left+1
@read:
        lda     #FROM_DISC
        ldx     #0

; In: A = direction, X = offset from source_sector of the place on the disc, which is moved on
move_batch:
        sta     direction
        lda     source_sector,x
        sta     start_sector
        clc
        adc     batch_size
        sta     source_sector,x
        lda     source_sector+1,x
        sta     start_sector+1
        adc     #0
        sta     source_sector+1,x
        lda     buffer_page
        ldx     batch_size
        jmp     transfer_pages

use_source:
        ldx     #SOURCE
        beq     use_disc

use_target:
        ldx     #TARGET

; Sets `drive`, and asks for the disc if it has to be swapped in.
; In: X = SOURCE or TARGET
use_disc:
        lda     source_drive,x
        sta     drive
        bit     swapping
        bpl     @done
        cpx     disc_inserted
        beq     @done
        stx     disc_inserted
        jsr     forget_catalogue
        print   "Insert "
        cpx     #SOURCE
        bne     @target
        print   "source"
        jmp     @wait
@target:
        print   "destination"
@wait:
        print   " disk and hit a key"
        jsr     read_key
        jmp     print_newline
@done:
        rts
