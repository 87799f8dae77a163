; OSFIND: opening and closing files.
;
; Throughout, X is a channel: the offset of its block from `channels`.

.include "dfs.inc"

.export dfs_find, write_all_buffers, empty_all_buffers, flush_file
.export require_channel, test_channel_whole, require_closed, find_channel_entry, follow_moved_file
.export find_channel_on_entry

NEW_FILE_SECTORS        = $40

.code

; FINDV.
; In: A = mode and XY = name, or A = 0 and Y = handle to close, 0 for all.
; Out: A = handle, or 0.  Keeps: X, Y
dfs_find:
        and     #OPEN_UPDATE
        sta     caller_a
        push_xy
        lda     caller_a
        beq     @close
        jsr     open_file
        jmp     @done
@close:
        jsr     close_handle
        lda     #0
@done:
        sta     caller_a
        pull_xy
        lda     caller_a
        rts

; In: XY = name, caller_a = mode.  Out: A = handle, or 0 if there is no such file
open_file:
        jsr     point_at_text
        jsr     parse_file_name
        jsr     find_file
        lda     caller_a
        bcs     @exists
        cmp     #OPEN_OUTPUT
        beq     @create
        lda     #0
        rts
@create:
        jsr     create_empty_file
        jmp     @open
@exists:
        cmp     #OPEN_OUTPUT
        bne     @open
        lda     entry_directory,y
        bpl     @open
        jmp     fail_locked
@open:
        jsr     require_shareable
        jsr     take_free_channel
        jsr     describe_channel
        jsr     channel_number
        clc
        adc     #FIRST_HANDLE
        rts

; Makes a file with room to grow.
; Out: Y = entry
create_empty_file:
        lda     #0
        ldx     #ENTRY_SIZE-1
@clear:
        sta     new_details,x
        dex
        bpl     @clear
        lda     #NEW_FILE_SECTORS
        sta     new_details+entry_length+1-entry_details
        jsr     create_entry
        jmp     write_catalogue

; Raises "Open" if a file is open, unless both that channel and the new one only read.
; In: Y = entry, caller_a = mode.  Keeps: Y
require_shareable:
        jsr     find_channel_on_entry
        bcc     available
        lda     caller_a
        cmp     #OPEN_INPUT
        bne     in_use
        lda     channel_flags,x
        and     #INPUT_ONLY
        beq     in_use
available:
        rts

; Raises "Open" if a file is open.
; In: Y = entry.  Keeps: Y
require_closed:
        jsr     find_channel_on_entry
        bcc     available
in_use:
        jmp     fail_open

; In: Y = entry, drive.  Out: carry set and X = a channel that has that file open.  Keeps: Y
find_channel_on_entry:
        ldx     #LAST_CHANNEL+CHANNEL_SIZE

; As find_channel_on_entry, among the channels before X.
find_earlier_channel:
        jsr     previous_channel
        clc
        beq     @done
        jsr     test_open
        beq     find_earlier_channel
        lda     channel_drive,x
        cmp     drive
        bne     find_earlier_channel
        jsr     test_same_name
        bcc     find_earlier_channel
@done:
        rts

; Tells any channels on a file where it now is.
; In: Y = entry, drive.  Keeps: Y
follow_moved_file:
        jsr     find_channel_on_entry
        bcc     @done
@next:
        jsr     note_start
        jsr     find_earlier_channel
        bcs     @next
@done:
        rts

; In: X, Y = entry.  Keeps: X, Y
note_start:
        lda     entry_sector,y
        sta     channel_start,x
        lda     entry_top_bits,y
        and     #TOP_OF_SECTOR
        sta     channel_start+1,x
        rts

; In: X, Y = entry.  Out: carry set if they have the same name.  Keeps: X, Y
test_same_name:
        push_xy
@compare:
        lda     channel_name,x
        eor     entry_name,y
        and     #ASCII_MASK
        clc
        bne     @done
        inx
        iny
        txa
        and     #ENTRY_SIZE-1
        bne     @compare
        sec
@done:
        pull_xy
        rts

; Finds a channel's file in the catalogue, or raises "Disk changed".
; In: X.  Out: Y = entry, drive, channel = X.  Keeps: X
find_channel_entry:
        stx     channel
        lda     channel_drive,x
        jsr     use_drive
        jsr     need_catalogue
        ldx     channel
        ldy     #0
        cpy     entries_end
        bcs     @missing
@try:
        jsr     test_same_name
        bcs     @found
        jsr     next_entry
        bcc     @try
@missing:
        jmp     fail_disc_changed
@found:
        rts

; Marks the lowest free channel as open, or raises "Too many open".
; Out: X.  Keeps: Y
take_free_channel:
        lda     #0
@try:
        clc
        adc     #CHANNEL_SIZE
        tax
        jsr     test_open
        beq     flip_open_bit
        txa
        cmp     #LAST_CHANNEL
        bne     @try
        jmp     fail_too_many_open

; In: X.  Keeps: X, Y
flip_open_bit:
        jsr     channel_bit
        eor     open_channels
        sta     open_channels
        rts

; Fills in a channel's block.
; In: X, Y = entry, drive, caller_a = mode.  Keeps: X
describe_channel:
        stx     channel
        push_xy
@copy_name:
        lda     entry_name,y
        sta     channel_name,x
        inx
        iny
        txa
        and     #ENTRY_SIZE-1
        bne     @copy_name
        pull_xy
        jsr     get_entry_size
        pha
        txa
        ldx     channel
        sta     channel_room+1,x
        pla
        sta     channel_room,x
        jsr     note_start
        lda     drive
        sta     channel_drive,x
        jsr     own_buffer_page
        sta     channel_page,x
        lda     #0
        sta     channel_pointer,x
        sta     channel_pointer+1,x
        sta     channel_pointer+2,x
        bit     caller_a
        bvs     @keep_contents
        sta     channel_extent,x
        sta     channel_extent+1,x
        sta     channel_extent+2,x
        lda     #EXTENT_CHANGED
        bne     @set_flags
@keep_contents:
        lda     entry_length,y
        sta     channel_extent,x
        lda     entry_length+1,y
        sta     channel_extent+1,x
        jsr     get_length_high
        sta     channel_extent+2,x
        lda     #0
        bit     caller_a
        bmi     @set_flags
        lda     #INPUT_ONLY
@set_flags:
        sta     channel_flags,x
        rts

; In: Y = handle, or 0 for all
close_handle:
        tya
        beq     close_all_files
        jsr     require_channel

; The channel is freed first, so that a file that cannot be written can still be closed.
; In: X.  Keeps: X
close_channel:
        jsr     flip_open_bit

; Brings the disc up to date with a channel.
; In: X.  Keeps: X
flush_file:
        jsr     test_channel_whole
        bne     @done
        lda     channel_flags,x
        and     #EXTENT_CHANGED
        beq     @write_data
        jsr     find_channel_entry
        lda     channel_extent,x
        sta     entry_length,y
        lda     channel_extent+1,x
        sta     entry_length+1,y
        lda     channel_extent+2,x
        jsr     set_length_high
        jsr     write_catalogue
        ldx     channel
@write_data:
        jmp     write_buffer
@done:
        rts

close_all_files:
        lda     #BYTE_CLOSE_STREAMS
        jsr     OSBYTE
        ldx     #LAST_CHANNEL
@next:
        jsr     test_open
        beq     @skip
        jsr     close_channel
@skip:
        jsr     previous_channel
        bne     @next
        rts

; Writes every changed buffer, but leaves the catalogue alone.
write_all_buffers:
        ldx     #LAST_CHANNEL
@next:
        jsr     test_open
        beq     @skip
        jsr     test_channel_whole
        bne     @skip
        jsr     write_buffer
@skip:
        jsr     previous_channel
        bne     @next
        rts

; Writes every changed buffer and gives up the contents of all.
empty_all_buffers:
        jsr     write_all_buffers
        ldx     #LAST_CHANNEL
@next:
        lda     channel_flags,x
        and     #<~BUFFER_FILLED
        sta     channel_flags,x
        jsr     previous_channel
        bne     @next
        rts

; Raises "Channel" unless a handle is open.
; In: Y = handle.  Out: X.  Keeps: Y
require_channel:
        cpy     #FIRST_HANDLE
        bcc     @bad
        cpy     #FIRST_HANDLE+CHANNEL_COUNT
        bcs     @bad
        lda     channel_bits-FIRST_HANDLE,y
        and     open_channels
        beq     @bad
        ldx     channel_offsets-FIRST_HANDLE,y
        rts
@bad:
        jmp     fail_channel

; A game may load over the block of the !BOOT file that started it.
; In: X.  Out: zero flag set if the block still looks like one.  Keeps: X, Y
test_channel_whole:
        jsr     own_buffer_page
        cmp     channel_page,x
        rts

; In: X.  Out: A = the page of its buffer.  Keeps: X, Y
own_buffer_page:
        jsr     channel_number
        clc
        adc     #FIRST_BUFFER_PAGE
        rts

; In: X.  Out: zero flag clear if it is open.  Keeps: X, Y
test_open:
        jsr     channel_bit
        and     open_channels
        rts

; In: X.  Out: A = its bit in open_channels.  Keeps: X, Y
channel_bit:
        stx     scratch
        jsr     channel_number
        tax
        lda     channel_bits,x
        ldx     scratch
        rts

; In: X.  Out: A = its number, from 0.  Keeps: X, Y
channel_number:
        txa
        sec
        sbc     #FIRST_CHANNEL
        .repeat 5
        lsr     a
        .endrepeat
        rts

; In and out: X.  Out: zero flag set if there was none before it.  Keeps: Y
previous_channel:
        txa
        sec
        sbc     #CHANNEL_SIZE
        tax
        rts

.rodata

channel_bits:
        .repeat CHANNEL_COUNT, number
        .byte   $80>>number
        .endrepeat

channel_offsets:
        .repeat CHANNEL_COUNT, number
        .byte   FIRST_CHANNEL+number*CHANNEL_SIZE
        .endrepeat
