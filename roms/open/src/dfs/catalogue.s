; The catalogue: keeping it in memory, and adding and removing its entries.

.include "dfs.inc"

.export need_catalogue, read_catalogue, write_catalogue, forget_catalogue
.export create_entry, delete_entry, require_changeable, set_entry_name, measure_gap
.export get_boot_option, get_disc_size

.code

; Makes sure that the catalogue in memory is that of the disc now in `drive`.
need_catalogue:
        jsr     notice_disc_change
        lda     catalogue_drive
        cmp     drive
        bne     read_catalogue
        rts

; Reads the catalogue of `drive` afresh.
read_catalogue:
        lda     #FROM_DISC
        beq     move_catalogue

; Writes the catalogue to `drive`, with the next cycle number.
; Keeps: Y
write_catalogue:
        lda     cycle_number
        sed
        clc
        adc     #1
        cld
        sta     cycle_number
        lda     #TO_DISC

; In: A = direction.  Keeps: Y
move_catalogue:
        sta     direction
        tya
        pha
        lda     #0
        sta     start_sector
        sta     start_sector+1
        lda     #>catalogue
        ldx     #CATALOGUE_SECTORS
        jsr     transfer_pages
        lda     drive
        sta     catalogue_drive
        pla
        tay
        rts

; Keeps: X, Y
forget_catalogue:
        lda     #NO_DRIVE
        sta     catalogue_drive
        rts

; Out: A = 0 to 3, with its flags.  Keeps: X, Y
get_boot_option:
        lda     disc_options
        and     #BOOT_OPTION
        lsr     a
        lsr     a
        lsr     a
        lsr     a
        rts

; Out: A = low byte and X = high byte of the number of sectors.  Keeps: Y
get_disc_size:
        lda     disc_options
        and     #TOP_OF_SECTOR
        tax
        lda     disc_size_low
        rts

; Raises "Locked" or "Open" if a file is either.
; In: Y = entry.  Keeps: Y
require_changeable:
        lda     entry_directory,y
        bmi     @locked
        jmp     require_closed
@locked:
        jmp     fail_locked

; Removes a file from the catalogue in memory, unless it is locked or open.
; In: Y = entry.  Keeps: Y, which is now the entry that followed
delete_entry:
        jsr     require_changeable
        tya
        tax
@close_up:
        lda     entry_name+ENTRY_SIZE,x
        sta     entry_name,x
        lda     entry_details+ENTRY_SIZE,x
        sta     entry_details,x
        inx
        cpx     entries_end
        bcc     @close_up
        lda     entries_end
        sbc     #ENTRY_SIZE
        sta     entries_end
        rts

; Adds a file to the catalogue in memory, in place of any of the same name. It goes in the first
; gap on the disc that will hold it.
; In: wanted_name, wanted_directory, drive, new_details but for the sector.  Out: Y = entry
create_entry:
        jsr     find_file
        bcc     @name_is_free
        jsr     delete_entry
@name_is_free:
        ldy     entries_end
        cpy     #MOST_ENTRIES*ENTRY_SIZE
        bcc     @find_gap
        jmp     fail_catalogue_full
@find_gap:
        jsr     find_gap
        jsr     open_entry
        ldx     #0
@copy_details:
        lda     new_details,x
        sta     entry_details,y
        iny
        inx
        cpx     #ENTRY_SIZE
        bne     @copy_details
        ldy     entry
        lda     gap_start
        ldx     gap_start+1
        jsr     set_entry_sector

; In: Y = entry, wanted_name, wanted_directory.  Keeps: Y
set_entry_name:
        ldx     #0
@next:
        lda     wanted_name,x
        sta     entry_name,y
        iny
        inx
        cpx     #NAME_LENGTH
        bne     @next
        lda     wanted_directory
        sta     entry_name,y
        tya
        and     #<-ENTRY_SIZE
        tay
        rts

; Finds room for new_details' length, or raises "Disk full".
; In: Y = entries_end.  Out: gap_start, Y and entry = where the file belongs in the catalogue
find_gap:
        lda     #CATALOGUE_SECTORS
        sta     gap_start
        lda     #0
        sta     gap_start+1
@try:
        jsr     measure_gap
        bcc     @too_small
        lda     new_details+entry_top_bits-entry_details
        jsr     extract_length_high
        sta     scratch
        lda     #0
        cmp     new_details+entry_length-entry_details
        lda     gap_size
        sbc     new_details+entry_length+1-entry_details
        lda     gap_size+1
        sbc     scratch
        bcc     @too_small
        sty     entry
        rts
@too_small:
        tya
        sec
        sbc     #ENTRY_SIZE
        bcc     @full
        tay
        jsr     get_entry_end
        sta     gap_start
        stx     gap_start+1
        jmp     @try
@full:
        jmp     fail_disc_full

; Counts the sectors from gap_start up to the file before entry Y, or to the end of the disc.
; Out: gap_size, or carry clear if gap_start is beyond that.  Keeps: Y
measure_gap:
        jsr     get_disc_size
        cpy     #0
        beq     @subtract
        lda     entry_top_bits-ENTRY_SIZE,y
        and     #TOP_OF_SECTOR
        tax
        lda     entry_sector-ENTRY_SIZE,y
@subtract:
        sec
        sbc     gap_start
        sta     gap_size
        txa
        sbc     gap_start+1
        sta     gap_size+1
        rts

; Makes room in the catalogue for one more entry.
; In: entry = where.  Keeps: Y
open_entry:
        lda     entries_end
        tax
        clc
        adc     #ENTRY_SIZE
        sta     entries_end
@move_up:
        cpx     entry
        beq     @done
        dex
        lda     entry_name,x
        sta     entry_name+ENTRY_SIZE,x
        lda     entry_details,x
        sta     entry_details+ENTRY_SIZE,x
        jmp     @move_up
@done:
        rts
