; OSGBPB: groups of bytes, and the names of the disc, its directories and its files.

.include "dfs.inc"

.export dfs_gbpb

group_handle            = group_block
group_address           = group_block+1         ; 4 bytes
group_count             = group_block+5         ; 4 bytes
group_position          = group_block+9         ; 4 bytes
GROUP_BLOCK_SIZE        = 13

FIRST_READ_ACTION       = 3
WITH_POSITION           = $01           ; in actions 1 to 4

.code

; GBPBV. The work is done on a copy of the block, which an error therefore leaves as it was.
; In: A = action, XY = block.  Out: carry set if unfinished; A = 0, or kept if the action is
; unknown.  Keeps: X, Y
dfs_gbpb:
        cmp     #ACTION_COUNT
        bcs     @unknown
        sta     operation
        stx     block
        sty     block+1
        ldy     #GROUP_BLOCK_SIZE-1
@take:
        lda     (block),y
        sta     group_block,y
        dey
        bpl     @take
        jsr     open_memory
        jsr     @act
        php
        bit     group_through_tube
        bpl     @released
        jsr     release_tube
@released:
        plp
        ldx     block
        ldy     block+1
        lda     #0
@unknown:
        rts
@act:
        lda     operation
        asl     a
        tax
        jump_by actions

; Gets ready for give_byte or take_byte, whichever the action needs.
open_memory:
        copy_word group_address, group_pointer
        copy_word group_address, address
        copy_word group_address+2, address_high
        jsr     claim_tube_if_needed
        ror     group_through_tube
        bpl     @done
        lda     #FROM_DISC
        ldx     operation
        cpx     #FIRST_READ_ACTION
        bcs     @start
        lda     #TO_DISC
@start:
        jmp     start_tube_transfer
@done:
        rts

; Each action returns carry set if it could not finish.

do_nothing:
        clc
        rts

move_bytes:
        ldy     group_handle
        jsr     require_channel
        lda     operation
        and     #WITH_POSITION
        beq     @next
        lda     #<group_position
        ldy     #>group_position
        jsr     set_pointer
@next:
        jsr     test_count
        beq     @stop
        lda     operation
        cmp     #FIRST_READ_ACTION
        bcs     @read
        jsr     take_byte
        jsr     put_byte
        jmp     @moved
@read:
        jsr     get_byte
        bcs     @stop
        jsr     give_byte
@moved:
        jsr     count_one
        jmp     @next
@stop:
        lda     channel_pointer,x
        sta     group_position
        lda     channel_pointer+1,x
        sta     group_position+1
        lda     channel_pointer+2,x
        sta     group_position+2
        lda     #0
        sta     group_position+3

; Gives the caller the updated block.
; Out: carry set if any of the count is left
return_block:
        copy_word group_pointer, group_address
        ldy     #GROUP_BLOCK_SIZE-1
@next:
        lda     group_block,y
        sta     (block),y
        dey
        bpl     @next
        jsr     test_count
        cmp     #1
        rts

read_title:
        jsr     use_default_drive
        jsr     need_catalogue
        lda     #TITLE_LENGTH
        jsr     give_byte
        ldy     #0
@next:
        jsr     get_title_char
        jsr     give_byte
        iny
        cpy     #TITLE_LENGTH
        bne     @next
        jsr     get_boot_option
        jsr     give_byte
        lda     drive
        jsr     give_byte
        clc
        rts

read_directory:
        ldx     #0
        beq     give_place

read_library:
        ldx     #library_directory-default_directory
give_place:
        lda     default_drive,x
        ora     #'0'
        jsr     @give_short_string
        lda     default_directory,x
@give_short_string:
        pha
        lda     #1
        jsr     give_byte
        pla
        jsr     give_byte
        clc
        rts

; The position is an entry's offset, and the handle becomes the cycle number.
read_names:
        jsr     use_default_directory
        jsr     need_catalogue
@next_name:
        jsr     test_count
        beq     return_block
        lda     cycle_number
        sta     group_handle
@next_entry:
        ldy     group_position
        cpy     entries_end
        bcs     return_block
        tya
        adc     #ENTRY_SIZE
        bcs     return_block
        sta     group_position
        jsr     test_directory
        bcc     @next_entry
        ldx     #NAME_LENGTH
        txa
        jsr     give_byte
@next_char:
        lda     entry_name,y
        jsr     give_byte
        iny
        dex
        bne     @next_char
        jsr     count_one
        jmp     @next_name

; Out: zero flag set and A = 0 if the count is used up.  Keeps: X, Y
test_count:
        lda     group_count
        ora     group_count+1
        ora     group_count+2
        ora     group_count+3
        rts

; Keeps: X
count_one:
        ldy     #0
@borrow:
        lda     group_count,y
        sec
        sbc     #1
        sta     group_count,y
        iny
        bcc     @borrow
        rts

; Out: A = the next byte of the caller's memory.  Keeps: X
take_byte:
        bit     group_through_tube
        bmi     @across_tube
        ldy     #0
        lda     (group_pointer),y
        jmp     step_address
@across_tube:
        lda     TUBE_DATA
        jmp     step_address

; In: A = the next byte for the caller's memory.  Keeps: X, Y
give_byte:
        bit     group_through_tube
        bmi     @across_tube
        sty     scratch
        ldy     #0
        sta     (group_pointer),y
        ldy     scratch
        jmp     step_address
@across_tube:
        sta     TUBE_DATA
        ; With the rest of any loop, this makes up the 24 microseconds that the Tube needs.
        jsr     stepped
        jsr     stepped

; Keeps: A, X, Y
step_address:
        inc     group_pointer
        bne     stepped
        inc     group_pointer+1
        bne     stepped
        inc     group_address+2
        bne     stepped
        inc     group_address+3
stepped:
        rts

.rodata

actions:
        .word   do_nothing-1
        .word   move_bytes-1, move_bytes-1, move_bytes-1, move_bytes-1
        .word   read_title-1
        .word   read_directory-1
        .word   read_library-1
        .word   read_names-1
ACTION_COUNT            = <((*-actions)/2)
