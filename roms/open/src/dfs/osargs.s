; OSARGS: an open file's pointer and extent, and facts about the filing system.

.include "dfs.inc"

.export dfs_args, set_pointer

; Actions on a file
READ_POINTER            = 0
WRITE_POINTER           = 1
READ_EXTENT             = 2
FLUSH                   = $FF

; Actions with no file
READ_FILING_SYSTEM      = 0
READ_COMMAND_TAIL       = 1

IO_PROCESSOR            = $FF           ; both top bytes of an address

argument                = $00           ; indexed by the caller's X
wanted_pointer          = new_details   ; 3 bytes

.code

; ARGSV.
; In: A = action, X = four bytes of page zero, Y = handle or 0.
; Out: A = 0, or the filing system's number, or kept if the action is unknown.  Keeps: X, Y
dfs_args:
        cmp     #FLUSH
        beq     @known
        cpy     #0
        bne     @on_file
        cmp     #READ_COMMAND_TAIL
        beq     read_command_tail
        bcs     @unknown
        lda     #FILING_SYSTEM_NUMBER
@unknown:
        rts
@on_file:
        cmp     #READ_EXTENT+1
        bcs     @unknown
@known:
        sta     caller_a
        stx     caller_x
        push_xy
        jsr     act
        pull_xy
        lda     #0
        rts

; In: X = where to put it.  Out: A = 0.  Keeps: X, Y
read_command_tail:
        lda     command_tail
        sta     argument,x
        lda     command_tail+1
        sta     argument+1,x
        lda     #IO_PROCESSOR
        sta     argument+2,x
        sta     argument+3,x
        lda     #0
        rts

; In: caller_a = action, caller_x, Y = handle or 0
act:
        tya
        bne     @one_file
        jmp     write_all_buffers
@one_file:
        jsr     require_channel
        lda     caller_a
        bpl     @pointer_or_extent
        jmp     flush_file
@pointer_or_extent:
        cmp     #WRITE_POINTER
        beq     @write
        txa
        bcc     @read
        ora     #channel_extent-channel_pointer
@read:
        tay
        ldx     caller_x
        lda     channel_pointer,y
        sta     argument,x
        lda     channel_pointer+1,y
        sta     argument+1,x
        lda     channel_pointer+2,y
        sta     argument+2,x
        lda     #0
        sta     argument+3,x
        rts
@write:
        lda     caller_x
        ldy     #>argument

; Moves a file's pointer. Going past the end adds zeros.
; In: X = channel, A = low byte and Y = high byte of the address of the new pointer.  Keeps: X
set_pointer:
        sta     pointer
        sty     pointer+1
        ldy     #2
@take:
        lda     (pointer),y
        sta     wanted_pointer,y
        dey
        bpl     @take
        lda     channel_flags,x
        and     #<~END_REPORTED
        sta     channel_flags,x
@test_extent:
        lda     channel_extent,x
        cmp     wanted_pointer
        lda     channel_extent+1,x
        sbc     wanted_pointer+1
        lda     channel_extent+2,x
        sbc     wanted_pointer+2
        bcs     @within
        lda     channel_extent,x
        sta     channel_pointer,x
        lda     channel_extent+1,x
        sta     channel_pointer+1,x
        lda     channel_extent+2,x
        sta     channel_pointer+2,x
        lda     #0
        jsr     put_byte
        jmp     @test_extent
@within:
        lda     wanted_pointer
        sta     channel_pointer,x
        lda     wanted_pointer+1
        sta     channel_pointer+1,x
        lda     wanted_pointer+2
        sta     channel_pointer+2,x
        rts
