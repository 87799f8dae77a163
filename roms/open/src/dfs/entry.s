; The numbers in a catalogue entry, whose top bits share a byte.
;
; Throughout, Y is the entry and is kept. A word is passed with its low byte in A, its high in X.

.include "dfs.inc"

.export get_load_high, get_exec_high, get_length_high, extract_length_high, widen_high_bits
.export get_entry_sector, set_entry_sector, get_entry_size, get_reserved_size, get_entry_end
.export set_length_high, merge_top_bits

IO_PROCESSOR            = 3             ; an address's top bits, standing for &FFFF

.code

; Out: A = bits 16 and 17 of the load address.  Keeps: X
get_load_high:
        lda     entry_top_bits,y
        jmp     shift_down_once

; Out: A = bits 16 and 17 of the execution address.  Keeps: X
get_exec_high:
        lda     entry_top_bits,y
        lsr     a
        lsr     a
        jmp     extract_length_high

; Out: A = bits 16 and 17 of the length.  Keeps: X
get_length_high:
        lda     entry_top_bits,y

; In: A = an entry's top bits.  Out: A = those of the length.  Keeps: X
extract_length_high:
        lsr     a
        lsr     a
shift_down_once:
        lsr     a
        lsr     a
        and     #3
        rts

; In: A = bits 16 and 17 of an address.  Out: AX = its bits 16 to 31
widen_high_bits:
        ldx     #0
        cmp     #IO_PROCESSOR
        bne     @done
        dex
        txa
@done:
        rts

; Out: AX = the file's first sector
get_entry_sector:
        lda     entry_top_bits,y
        and     #TOP_OF_SECTOR
        tax
        lda     entry_sector,y
        rts

; Out: AX = the number of sectors that the file takes
get_entry_size:
        jsr     get_length_high
        tax
        lda     entry_length,y
        cmp     #1
        lda     entry_length+1,y
        adc     #0
        bcc     @done
        inx
@done:
        rts

; An open file may have more sectors than its entry says, once OSARGS has brought that up to date.
; In: drive.  Out: AX = the number of sectors that no other file may have
get_reserved_size:
        jsr     find_channel_on_entry
        bcc     get_entry_size
        jsr     test_channel_whole
        bne     get_entry_size
        lda     channel_room,x
        sta     scratch
        lda     channel_room+1,x
        sta     scratch+1
        jsr     get_entry_size
        cpx     scratch+1
        bne     @compared
        cmp     scratch
@compared:
        bcs     @done
        lda     scratch
        ldx     scratch+1
@done:
        rts

; In: drive.  Out: AX = the sector after the last that is reserved for the file
get_entry_end:
        jsr     get_reserved_size
        sta     scratch
        stx     scratch+1
        jsr     get_entry_sector
        clc
        adc     scratch
        pha
        txa
        adc     scratch+1
        tax
        pla
        rts

; In: AX = the file's first sector
set_entry_sector:
        sta     entry_sector,y
        txa
        ldx     #TOP_OF_SECTOR
        bne     merge_top_bits

; In: A = bits 16 and 17 of the length
set_length_high:
        asl     a
        asl     a
        asl     a
        asl     a
        ldx     #TOP_OF_LENGTH

; In: A = top bits, X = which of them to store
merge_top_bits:
        stx     scratch
        eor     entry_top_bits,y
        and     scratch
        eor     entry_top_bits,y
        sta     entry_top_bits,y
        rts
