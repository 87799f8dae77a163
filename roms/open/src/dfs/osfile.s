; OSFILE: whole files.

.include "dfs.inc"

.export dfs_file, load_entry, use_load_address

; The parameter block
FILE_NAME               = 0
FILE_LOAD               = 2
FILE_EXEC               = 6
FILE_START              = 10
FILE_END                = 14
FILE_ATTRIBUTES         = 14

ATTRIBUTE_LOCKED        = $08
ATTRIBUTES_THAT_LOCK    = $0A
LENGTH_HIGH_LIMIT       = 4

new_load                = new_details+entry_load-entry_details
new_length              = new_details+entry_length-entry_details
new_top_bits            = new_details+entry_top_bits-entry_details

.code

; FILEV.
; In: A = action, XY = block.  Out: A = FILE_FOUND or NOTHING_FOUND.  Keeps: X, Y
dfs_file:
        stx     block
        sty     block+1
        tax
        inx                             ; loading is &FF, and so comes first
        cpx     #ACTION_COUNT
        bcs     @unknown
        txa
        asl     a
        pha
        ldy     #FILE_NAME
        lda     (block),y
        tax
        iny
        lda     (block),y
        tay
        jsr     point_at_text
        jsr     parse_file_name
        pla
        tax
        jsr     @act
        lda     #FILE_FOUND
        bcs     @done
@unknown:
        lda     #NOTHING_FOUND
@done:
        ldx     block
        ldy     block+1
        ora     #0
        rts
@act:
        jump_by actions

; Each action takes the block and the parsed name, and returns carry set if there was such a file.

load_file:
        jsr     require_file
        sty     entry
        jsr     use_load_address
        ldy     #FILE_EXEC
        lda     (block),y
        bne     @address_chosen
        ldy     #FILE_LOAD
        jsr     use_block_address
@address_chosen:
        ldy     entry
        jsr     report_entry
        jsr     load_entry
        sec
        rts

save_file:
        jsr     describe_new_file
        jsr     create_entry
        jsr     show_if_wanted
        jsr     write_catalogue
        sty     entry
        ldy     #FILE_START
        jsr     use_block_address
        ldy     entry
        jsr     report_entry
        lda     #TO_DISC
        jsr     transfer_entry
        sec
        rts

write_all:
        jsr     find_file
        bcc     no_file
        jsr     store_load_address
        jsr     store_exec_address
        jmp     store_attributes

write_load_address:
        jsr     find_file
        bcc     no_file
        jsr     store_load_address
        jmp     commit

write_exec_address:
        jsr     find_file
        bcc     no_file
        jsr     store_exec_address
        jmp     commit

write_attributes:
        jsr     find_file
        bcc     no_file
        jsr     require_closed
store_attributes:
        ldy     #FILE_ATTRIBUTES
        lda     (block),y
        and     #ATTRIBUTES_THAT_LOCK
        cmp     #1
        ldx     entry
        php
        asl     entry_directory,x
        plp
        ror     entry_directory,x
commit:
        jsr     write_catalogue
        sec
no_file:
        rts

read_information:
        jsr     find_file
        bcc     no_file
        jsr     report_entry
        sec
        rts

delete_file:
        jsr     find_file
        bcc     no_file
        jsr     require_changeable
        jsr     report_entry
        jsr     delete_entry
        jmp     commit

; Loads a file, after showing it if *OPT 1 says to.
; In: Y = entry, address, address_high
load_entry:
        jsr     show_if_wanted
        lda     #FROM_DISC

; In: A = direction, Y = entry, address, address_high
transfer_entry:
        sta     direction
        jsr     get_entry_sector
        sta     start_sector
        stx     start_sector+1
        lda     entry_length,y
        sta     length
        lda     entry_length+1,y
        sta     length+1
        jsr     get_length_high
        sta     length+2
        jmp     transfer

; In: Y = entry.  Out: address and address_high = where it loads.  Keeps: Y
use_load_address:
        lda     entry_load,y
        sta     address
        lda     entry_load+1,y
        sta     address+1
        jsr     get_load_high
        jsr     widen_high_bits
        sta     address_high
        stx     address_high+1
        rts

; Fills in new_details from a block that asks for a save.
describe_new_file:
        ldy     #FILE_LOAD
        ldx     #new_load-new_details
        jsr     @copy_address
        asl     a
        asl     a
        and     #TOP_OF_LOAD
        sta     new_top_bits
        ldy     #FILE_EXEC
        jsr     @copy_address
        jsr     to_top_of_exec
        ora     new_top_bits
        sta     new_top_bits
        sec
        ldy     #FILE_END
        jsr     @subtract_start
        sta     new_length
        ldy     #FILE_END+1
        jsr     @subtract_start
        sta     new_length+1
        ldy     #FILE_END+2
        jsr     @subtract_start
        cmp     #LENGTH_HIGH_LIMIT
        bcc     @fits_field
        lda     #$FF                    ; longer than any disc, so it will not fit
        sta     new_length
        sta     new_length+1
@fits_field:
        asl     a
        asl     a
        asl     a
        asl     a
        and     #TOP_OF_LENGTH
        ora     new_top_bits
        sta     new_top_bits
        rts

; Copies two bytes from block offset Y to new_details offset X, and returns the third in A.
@copy_address:
        jsr     @copy_byte
@copy_byte:
        lda     (block),y
        sta     new_details,x
        inx
        iny
        lda     (block),y
        rts

@subtract_start:
        lda     (block),y
        .repeat FILE_END-FILE_START
        dey
        .endrepeat
        sbc     (block),y
        rts

; In: A = bits 16 to 23 of an address.  Out: A = them as TOP_OF_EXEC.  Keeps: X, Y
to_top_of_exec:
        lsr     a
        ror     a
        ror     a
        and     #TOP_OF_EXEC
        rts

; In: entry, block
store_load_address:
        ldy     #FILE_LOAD
        lda     #entry_load-entry_details
        jsr     store_address
        asl     a
        asl     a
        ldx     #TOP_OF_LOAD
        jmp     merge_top_bits

; In: entry, block
store_exec_address:
        ldy     #FILE_EXEC
        lda     #entry_exec-entry_details
        jsr     store_address
        jsr     to_top_of_exec
        ldx     #TOP_OF_EXEC
        jmp     merge_top_bits

; In: Y = offset in the block, A = offset in the entry's details.
; Out: A = the address's third byte, Y = entry
store_address:
        ora     entry
        tax
        lda     (block),y
        sta     entry_details,x
        iny
        lda     (block),y
        sta     entry_details+1,x
        iny
        lda     (block),y
        ldy     entry
        rts

; Writes a file's addresses, length and attributes to the block.
; In: Y = entry.  Keeps: Y
report_entry:
        sty     entry
        lda     #FILE_LOAD
        sta     scratch
        lda     entry_load,y
        ldx     entry_load+1,y
        jsr     @put_word
        jsr     get_load_high
        jsr     widen_high_bits
        jsr     @put_word
        lda     entry_exec,y
        ldx     entry_exec+1,y
        jsr     @put_word
        jsr     get_exec_high
        jsr     widen_high_bits
        jsr     @put_word
        lda     entry_length,y
        ldx     entry_length+1,y
        jsr     @put_word
        jsr     get_length_high
        ldx     #0
        jsr     @put_word
        lda     entry_directory,y
        and     #LOCKED
        beq     @put_attributes
        lda     #ATTRIBUTE_LOCKED
@put_attributes:
        jsr     @put_word
        txa

; Stores AX at block offset `scratch`, and moves that on. Keeps X.
@put_word:
        ldy     scratch
        sta     (block),y
        iny
        txa
        sta     (block),y
        iny
        sty     scratch
        ldy     entry
        rts

.rodata

actions:
        .word   load_file-1
        .word   save_file-1
        .word   write_all-1
        .word   write_load_address-1
        .word   write_exec_address-1
        .word   write_attributes-1
        .word   read_information-1
        .word   delete_file-1
ACTION_COUNT            = <((*-actions)/2)
