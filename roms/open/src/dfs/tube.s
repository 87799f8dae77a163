; Reaching a second processor's memory, through the Tube host code.

.include "dfs.inc"

.export claim_tube_if_needed, release_tube, aim_tube, start_tube_transfer, run_if_across_tube

TUBE_HOST               = $0406
TUBE_IDENTITY           = 1
TUBE_CLAIM              = $C0+TUBE_IDENTITY
TUBE_RELEASE            = $80+TUBE_IDENTITY
TUBE_BYTES_TO_HOST      = 0
TUBE_BYTES_FROM_HOST    = 1
TUBE_EXECUTE            = 4
IO_PROCESSOR            = $FF           ; both top bytes of an address

.code

; In: address_high.  Out: carry set if that is across a Tube, which is now claimed
claim_tube_if_needed:
        lda     address_high
        and     address_high+1
        jsr     test_across_tube
        bcc     done
claim_tube:
        lda     #TUBE_CLAIM
        jsr     TUBE_HOST
        bcc     claim_tube
done:
        rts

release_tube:
        lda     #TUBE_RELEASE
        jmp     TUBE_HOST

; In: A = an address's top two bytes ANDed.  Out: carry set if it is across a Tube.  Keeps: Y
test_across_tube:
        cmp     #IO_PROCESSOR
        beq     @no
        bit     tube_absent
        bmi     @no
        ; A program may have overwritten our flag, so the operating system must agree.
        tya
        pha
        lda     #BYTE_TUBE_PRESENT
        jsr     read_os_variable
        pla
        tay
        cpx     #1
        rts
@no:
        clc
        rts

; Readies the Tube for a disc transfer, if that goes through it.
; In: through_tube, direction, address, address_high
aim_tube:
        bit     through_tube
        bpl     done
        lda     direction

; In: A = TO_DISC to take bytes from the second processor or FROM_DISC to give it them,
; address, address_high
start_tube_transfer:
        ldx     #TUBE_BYTES_FROM_HOST
        cmp     #FROM_DISC
        beq     call_host
        ldx     #TUBE_BYTES_TO_HOST

; In: X = reason, address, address_high
call_host:
        copy_word address, tube_address
        txa
        ldx     #<tube_address
        ldy     #>tube_address
        jmp     TUBE_HOST

; Starts a program in the second processor, and then does not return; or else does nothing.
; In: address, scratch = its top half.  Keeps: Y
run_if_across_tube:
        lda     scratch
        and     scratch+1
        jsr     test_across_tube
        bcc     done
        copy_word scratch, address_high
        jsr     claim_tube
        pla
        pla
        ldx     #TUBE_EXECUTE
        bne     call_host
