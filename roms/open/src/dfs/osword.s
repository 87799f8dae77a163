; OSWORD &7D, &7E and &7F.

.include "dfs.inc"

.export service_osword, use_block_address

WORD_CYCLE_NUMBER       = $7D
WORD_DISC_SIZE          = $7E
WORD_CONTROLLER         = $7F

; The 8271 commands that take data from memory are the scans, the writes and format.
COMMAND_KIND            = $3C
FIRST_READ_COMMAND      = $10
FORMAT_COMMAND          = $20

.code

; Service call 8.
; Out: carry set if the call was ours
service_osword:
        lda     os_call_a
        cmp     #WORD_CYCLE_NUMBER
        bcc     @done
        cmp     #WORD_CONTROLLER+1
        bcs     @not_ours
        ldx     os_call_x
        stx     block
        ldx     os_call_y
        stx     block+1
        ; The operating system calls with interrupts off, which would stop the clock and ESCAPE.
        php
        cli
        pha
        jsr     @obey
        ; Our own OSBYTEs overwrote these, and the operating system returns them to the caller.
        pla
        sta     os_call_a
        copy_word block, os_call_x
        plp
        sec
@done:
        rts
@not_ours:
        clc
        rts

@obey:
        cmp     #WORD_DISC_SIZE
        beq     read_disc_size
        bcs     controller_command

; Out: the block's first byte = the current drive's cycle number
read_cycle_number:
        jsr     use_default_drive
        jsr     read_catalogue
        lda     cycle_number
        ldy     #0
        sta     (block),y
        rts

; Out: the block's four bytes = the current drive's size in bytes
read_disc_size:
        jsr     use_default_drive
        jsr     read_catalogue
        ldy     #0
        tya
        sta     (block),y
        jsr     get_disc_size
        iny
        sta     (block),y
        txa
        iny
        sta     (block),y
        lda     #0
        iny
        sta     (block),y
        rts

; Gives the controller the block's command, once, and puts the result after its parameters.
; A drive of &80 or more means the one last used.
controller_command:
        ldy     #COMMAND_DRIVE
        lda     (block),y
        bpl     @drive_given
        lda     drive
@drive_given:
        jsr     use_drive
        ldy     #COMMAND_ADDRESS
        jsr     use_block_address
        ldx     #FROM_DISC
        ldy     #COMMAND_CODE
        lda     (block),y
        and     #COMMAND_KIND
        cmp     #FIRST_READ_COMMAND
        bcc     @writes
        cmp     #FORMAT_COMMAND
        bne     @run
@writes:
        jsr     forget_catalogue
        ldx     #TO_DISC
@run:
        stx     direction
        jsr     begin_transfer
        jsr     aim_tube
        jsr     driver_command
        pha
        jsr     end_transfer
        ldy     #COMMAND_PARAMETER_COUNT
        lda     (block),y
        clc
        adc     #COMMAND_CODE+1
        tay
        pla
        sta     (block),y
        rts

; In: Y = offset of a four-byte address in the block.  Out: address, address_high
use_block_address:
        lda     (block),y
        sta     address
        iny
        lda     (block),y
        sta     address+1
        iny
        lda     (block),y
        sta     address_high
        iny
        lda     (block),y
        sta     address_high+1
        rts
