; OSBGET and OSBPUT, and the sector buffer behind them.
;
; Throughout, X is a channel: the offset of its block from `channels`.

.include "dfs.inc"

.export dfs_bget, dfs_bput, get_byte, put_byte, write_buffer, compare_pointer, test_end_of_file

END_OF_FILE_BYTE        = $FE

.code

; BGETV.
; In: Y = handle.  Out: A = byte, or carry set at the end of the file.  Keeps: X, Y
dfs_bget:
        stx     caller_x
        sty     busy_handle
        jsr     require_channel
        jsr     get_byte
        jmp     leave

; BPUTV.
; In: A = byte, Y = handle.  Keeps: A, X, Y
dfs_bput:
        pha
        stx     caller_x
        sty     busy_handle
        jsr     require_channel
        pla
        pha
        jsr     put_byte
        pla
leave:
        ldy     busy_handle
        ldx     #0
        stx     busy_handle
        ldx     caller_x
        ora     #0
        rts

; The control vector's EOF#.
; In: X = handle.  Out: X = &FF at the end of the file, else 0.  Keeps: Y
test_end_of_file:
        tya
        pha
        txa
        tay
        jsr     require_channel
        jsr     compare_pointer
        ldx     #0
        bcc     @done
        dex
@done:
        pla
        tay
        rts

; In: X.  Out: carry set if the pointer has reached the extent.  Keeps: X, Y
compare_pointer:
        lda     channel_pointer,x
        cmp     channel_extent,x
        lda     channel_pointer+1,x
        sbc     channel_extent+1,x
        lda     channel_pointer+2,x
        sbc     channel_extent+2,x
        rts

; The end of the file is reported once, and is an error after that.
; In: X.  Out: A = byte, or carry set at the end.  Keeps: X
get_byte:
        jsr     test_channel_whole
        bne     @ended
        jsr     compare_pointer
        bcs     @at_end
        jsr     test_buffer
        beq     @buffered
        jsr     write_buffer
        jsr     read_buffer
@buffered:
        jsr     point_at_byte
        lda     (pointer),y
        jsr     step_pointer
        clc
        rts
@at_end:
        lda     channel_flags,x
        ora     #END_REPORTED
        cmp     channel_flags,x
        beq     @past_end
        sta     channel_flags,x
@ended:
        lda     #END_OF_FILE_BYTE
        sec
        rts
@past_end:
        jmp     fail_end_of_file

; In: A = byte, X.  Keeps: X
put_byte:
        pha
        jsr     test_channel_whole
        bne     @ruined
        lda     channel_flags,x
        and     #INPUT_ONLY
        bne     @read_only
        lda     channel_name+NAME_LENGTH,x
        bmi     @locked
        jsr     test_buffer
        beq     @buffered
        jsr     prepare_buffer
@buffered:
        jsr     point_at_byte
        pla
        sta     (pointer),y
        jsr     step_pointer
        jsr     compare_pointer
        lda     #BUFFER_CHANGED
        bcc     @set_flags
        lda     channel_pointer,x
        sta     channel_extent,x
        lda     channel_pointer+1,x
        sta     channel_extent+1,x
        lda     channel_pointer+2,x
        sta     channel_extent+2,x
        lda     #BUFFER_CHANGED|EXTENT_CHANGED
@set_flags:
        ora     channel_flags,x
        sta     channel_flags,x
        rts
@ruined:
        jmp     fail_channel
@read_only:
        jmp     fail_read_only
@locked:
        jmp     fail_locked

; Makes the buffer that of the pointer's sector, which need not exist yet.
; In: X.  Keeps: X
prepare_buffer:
        lda     channel_pointer+1,x
        cmp     channel_room,x
        lda     channel_pointer+2,x
        sbc     channel_room+1,x
        bcc     @has_room
        jsr     extend_file
@has_room:
        jsr     write_buffer
        lda     channel_pointer,x
        bne     read_buffer
        jsr     compare_pointer
        bcc     read_buffer
        jsr     label_buffer
        jmp     mark_filled

; Reads the pointer's sector into the buffer.
; In: X.  Keeps: X
read_buffer:
        jsr     label_buffer
        lda     #FROM_DISC
        jsr     move_buffer
mark_filled:
        lda     channel_flags,x
        ora     #BUFFER_FILLED
        sta     channel_flags,x
        rts

; Says which sector the buffer is for, and that it does not hold it yet.
; In: X.  Keeps: X
label_buffer:
        lda     channel_pointer+1,x
        sta     channel_buffered,x
        lda     channel_pointer+2,x
        sta     channel_buffered+1,x
        lda     #<~BUFFER_FILLED
        bne     clear_flags

; Writes the buffer if it has been changed.
; In: X.  Keeps: X
write_buffer:
        lda     channel_flags,x
        and     #BUFFER_CHANGED
        bne     @changed
        rts
@changed:
        lda     #TO_DISC
        jsr     move_buffer
        lda     #<~BUFFER_CHANGED
clear_flags:
        and     channel_flags,x
        sta     channel_flags,x
        rts

; In: A = direction, X.  Keeps: X
move_buffer:
        sta     direction
        stx     channel
        lda     channel_drive,x
        jsr     use_drive
        lda     channel_start,x
        clc
        adc     channel_buffered,x
        sta     start_sector
        lda     channel_start+1,x
        adc     channel_buffered+1,x
        sta     start_sector+1
        lda     channel_page,x
        ldx     #1
        jsr     transfer_pages
        ldx     channel
        rts

; Gives a file more sectors: up to its next multiple of 64K, or as far as the next file allows.
; In: X.  Keeps: X
extend_file:
        jsr     find_channel_entry
        lda     channel_start,x
        sta     gap_start
        lda     channel_start+1,x
        sta     gap_start+1
        jsr     measure_gap
        bcc     @no_room
        ldx     channel
        lda     channel_room,x
        cmp     gap_size
        lda     channel_room+1,x
        sbc     gap_size+1
        bcs     @no_room
        lda     channel_room+1,x
        cmp     gap_size+1
        bcs     @sized
        adc     #1
        sta     gap_size+1
        lda     #0
        sta     gap_size
@sized:
        lda     #0
        sta     entry_length,y
        lda     gap_size
        sta     entry_length+1,y
        lda     gap_size+1
        jsr     set_length_high
        jsr     write_catalogue
        ldx     channel
        lda     gap_size
        sta     channel_room,x
        lda     gap_size+1
        sta     channel_room+1,x
        rts
@no_room:
        jmp     fail_cannot_extend

; In: X.  Out: zero flag set if the buffer holds the pointer's sector.  Keeps: X
test_buffer:
        lda     channel_flags,x
        eor     #BUFFER_FILLED
        bmi     @done
        lda     channel_pointer+1,x
        cmp     channel_buffered,x
        bne     @done
        lda     channel_pointer+2,x
        cmp     channel_buffered+1,x
@done:
        rts

; In: X.  Out: (pointer),Y = the pointer's byte in the buffer.  Keeps: X
point_at_byte:
        lda     #0
        sta     pointer
        lda     channel_page,x
        sta     pointer+1
        ldy     channel_pointer,x
        rts

; In: X.  Keeps: A, X
step_pointer:
        inc     channel_pointer,x
        bne     @done
        inc     channel_pointer+1,x
        bne     @done
        inc     channel_pointer+2,x
@done:
        rts
