; The workspace: reserving it, sharing it with other ROMs, and its state after a reset.

.include "dfs.inc"

.export service_shared_workspace, service_private_workspace, service_workspace_wanted
.export own_workspace, reset_state, read_os_variable

SIGNATURE_1             = $B5
SIGNATURE_2             = $DF
SOFT_RESET              = 0

.code

; Service call 1.
; In: Y = first page above the shared workspace.  Out: Y raised to suit, carry clear
service_shared_workspace:
        cpy     #SHARED_END_PAGE
        bcs     @enough
        ldy     #SHARED_END_PAGE
@enough:
        clc
        rts

; Service call 2, which comes once in every reset and so also starts the hardware.
; In: Y = first free page.  Out: Y = the page after ours, carry clear
service_private_workspace:
        tya
        pha
        ldx     os_bank
        sta     private_pages,x
        jsr     reset_drives
        lda     #BYTE_RESET_KIND
        jsr     read_os_variable
        cpx     #SOFT_RESET
        beq     @done
        jsr     reset_state
        jsr     put_state_aside
@done:
        pla
        clc
        adc     #PRIVATE_PAGE_COUNT
        tay
        rts

; Service call &0A: another ROM wants the shared workspace. Open files stay open.
; Out: carry set if we had it
service_workspace_wanted:
        jsr     test_signature
        clc
        bne     @done
        jsr     empty_all_buffers
        jsr     put_state_aside
        sec
@done:
        rts

; Moves the state to the private page, leaving the shared workspace free.
put_state_aside:
        jsr     point_at_refuge
        ldy     #0
@save:
        lda     state,y
        sta     (pointer),y
        iny
        bne     @save
        sty     signature_1
        rts

; Makes the shared workspace ours. The state is the one in place if that is whole, else the one
; put aside, else a new one: a program may have overwritten both.
own_workspace:
        jsr     test_signature
        beq     @done
        lda     #BYTE_SERVICE_CALL
        ldx     #SERVICE_CLAIM_WORKSPACE
        jsr     OSBYTE
        jsr     forget_drives
        jsr     point_at_refuge
        ldy     #signature_1-state
        lda     (pointer),y
        cmp     #SIGNATURE_1
        bne     reset_state
        ldy     #signature_2-state
        lda     (pointer),y
        cmp     #SIGNATURE_2
        bne     reset_state
        ldy     #0
@restore:
        lda     (pointer),y
        sta     state,y
        iny
        bne     @restore
        tya
        ldy     #signature_1-state
        sta     (pointer),y             ; so that it is not taken back twice
@done:
        rts

; Forgets open files, and goes back to drive 0, directory $ and no messages.
reset_state:
        lda     #'$'
        sta     default_directory
        sta     library_directory
        lda     #0
        sta     default_drive
        sta     library_drive
        sta     open_channels
        sta     busy_handle
        lda     #TRUE
        sta     quiet
        sta     enable_count
        lda     #SIGNATURE_1
        sta     signature_1
        lda     #SIGNATURE_2
        sta     signature_2
        rts

; Out: zero flag set if the state in the shared workspace is ours.  Keeps: X, Y
test_signature:
        lda     signature_1
        cmp     #SIGNATURE_1
        bne     @done
        lda     signature_2
        cmp     #SIGNATURE_2
@done:
        rts

; Out: pointer = the private page
point_at_refuge:
        ldx     os_bank
        lda     private_pages,x
        sta     pointer+1
        lda     #0
        sta     pointer
        rts

; In: A = an OSBYTE from &A6 up.  Out: X = its variable, Y = the next.  Keeps: A
read_os_variable:
        ldx     #0
        ldy     #$FF
        jmp     OSBYTE
