; Where *ROM gets its blocks: from sideways ROMs, through service calls 13 and 14.

.include "tape.inc"
.export rewind_roms, start_rom_block, read_rom_byte, skip_rom_file

SERVICE_ROM_FILES = $0D
SERVICE_ROM_BYTE = $0E
SAME_HEADER     = '#'
END_OF_ROM      = '+'
OSRDRM_EXISTS   = $FF

.segment "ROM_FILES"

; Goes back to the first ROM that has files.
; Clobbers: A, X, Y.
rewind_roms:
        lda #$FF
        sta rom_file_bank

; Moves on to the next ROM that has files.
; Out: rom_file_bank past LAST_BANK if there is none.  Clobbers: A, X, Y.
next_rom:
        inc rom_file_bank
        ldy rom_file_bank
        cpy #LAST_BANK + 1
        bcs @done
        ldx #SERVICE_ROM_FILES
        jsr issue_service
        beq @done
        lda #LAST_BANK + 1
        sta rom_file_bank
@done:
        rts

; Reads the byte that starts a block, and acts on it.
; Out: C if the ROMs have no more.  Clobbers: A, X, Y.
start_rom_block:
        lda rom_file_bank
        cmp #LAST_BANK + 1
        bcs @done
        jsr read_rom_byte
        cmp #SAME_HEADER
        beq @same_header
        cmp #END_OF_ROM
        beq @next_rom
        jsr accept_byte
        lda block_phase
        bne @started
        error 215, "Bad ROM"
@next_rom:
        lda tape_purpose
        cmp #CATALOGUING
        bne @move_on
        jsr OSNEWL
@move_on:
        jsr next_rom
        jmp start_rom_block
@same_header:
        jsr count_block
        jsr clear_checksum
        jsr expect_data
@started:
        clc
@done:
        rts

; Reads the next byte.
; Out: A.  Clobbers: X, Y.
read_rom_byte:
        ldx #SERVICE_ROM_BYTE
        ldy #OSRDRM_EXISTS
        jsr issue_service
        tya
        rts

; Jumps to the next file, without reading the rest of this one.
; Clobbers: A.
skip_rom_file:
        copy_word header + HEADER_NEXT_FILE, os_rom_address
        rts
