; Finding blocks and reading them in order, with the retries that *OPT 2 asks for; and *CAT.

.include "tape.inc"
.export read_name_wanted, read_first_block, read_next_block, catalogue, start_search

LOCKED_BREAK_EFFECTS = 3        ; no ESCAPE, and BREAK clears memory

.segment "TAPE_NAME"

; Reads a file's name into name_wanted.
; In: X and Y point at it.  Out: X = its length.  Clobbers: A, Y.
read_name_wanted:
        stx os_text
        sty os_text+1
        ldy #0
        clc
        jsr start_string
        ldx #0
@letter:
        jsr read_string
        bcs @ended
        sta name_wanted,x
        inx
        cpx #NAME_LIMIT + 1
        bcc @letter
        jmp bad_string
@ended:
        lda #0
        sta name_wanted,x
        rts

.segment "TAPE_MATCH"

; Compares the header with what is wanted. An empty name fits any file.
; Out: last_fault, also in X and Z.  Clobbers: A, Y.
match_header:
        ldy #0
        lda name_wanted
        beq @number
        ldx #<file_fault
@letter:
        lda name_wanted,y
        eor header,y
        beq @same
        cmp #CASE_BIT
        bne set_fault
        lda header,y
        jsr is_letter
        bcc set_fault
@same:
        iny
        lda header-1,y
        bne @letter
@number:
        ldy #block_wanted

; Compares the block's number with a word of page zero.
; In: Y = its address.  Out: last_fault, also in X and Z.  Clobbers: A.
match_number:
        ldx #<block_fault
        lda header + HEADER_NUMBER
        cmp a:0,y
        bne set_fault
        lda header + HEADER_NUMBER + 1
        cmp a:1,y
        bne set_fault
no_fault:
        ldx #0
set_fault:
        stx last_fault
        txa
        rts

.segment "TAPE_SEARCH"

; *CAT, which only ESCAPE or the last ROM ends.
; Clobbers: A, X, Y.
catalogue:
        jsr use_file_options
        ora #SHOW_MESSAGES
        sta tape_mode
        lda #CATALOGUING
        jsr start_search
        jmp search

; Starts the tape, or goes to the first ROM, for a file's first block.
; In: A = the tape_purpose.  Clobbers: A, X, Y.
start_search:
        sta tape_purpose
        lda #0
        sta block_wanted
        sta block_wanted+1
        jsr start_reading
        lda rom_filing
        beq done
        jmp rewind_roms

; Lists the blocks that pass until the wanted one comes.
; Out: C if the ROMs have no more, else its header has been read.  Clobbers: A, X, Y.
search:
        sec
        ror line_started
@any_block:
        sec
        ror block_due+1
@block:
        jsr read_header
        bcs done
        lda tape_purpose
        cmp #CATALOGUING
        beq @list
        jsr match_header
        clc
        beq done
        lda rom_filing
        bne @skip
@list:
        jsr no_fault
        bit block_due+1
        bmi @new_line
        ldy #block_due
        jsr match_number
        ora header_is_bad
        beq @show
@new_line:
        jsr end_line
@show:
        jsr show_block
        lda rom_filing
        beq @read
        bit tape_mode
        bvs @read
        lda header_is_bad
        beq @skip
@read:
        jsr finish_block
        beq @passed
        jsr report_fault
@passed:
        bit header + HEADER_FLAGS
        bmi @any_block
        ldx #block_due
        jsr note_next_number
        jmp @block
@skip:
        jsr skip_rom_file
        jmp @any_block

; Works out which block follows this one.
; In: X = the word of page zero to put that in.  Clobbers: A.
note_next_number:
        lda header + HEADER_NUMBER
        clc
        adc #1
        sta 0,x
        lda header + HEADER_NUMBER + 1
        adc #0
        sta 1,x
done:
        rts

.segment "TAPE_READ"

; Searches for block_wanted of name_wanted, and reads it to block_address.
; Out: block_wanted moved on; N if that was the last block.  Clobbers: A, X, Y.
read_first_block:
        announce searching_message
        jsr search
        bcs not_found
        jsr keep_block
        ldx #NAME_LIMIT         ; the rest must be of this file, even if any would have done
@name:
        lda header,x
        sta name_wanted,x
        dex
        bpl @name
        announce loading_message
        jmp read_data

not_found:
        jmp file_not_found

; Reads the next block, which should be block_wanted of name_wanted, to block_address.
; Out: block_wanted moved on; N if that was the last block.  Clobbers: A, X, Y.
read_next_block:
        jsr read_header
        bcs not_found
        jsr match_header
        jsr keep_block
        lda last_fault
        ora header_is_bad
        beq read_data
        announce new_line_message

; Sees the block to its end, and deals with any fault.
read_data:
        jsr show_block
        jsr finish_block
        beq @read
        lda tape_mode
        and #STOP_ON_FAULT
        beq @report
        jmp raise_fault
@report:
        jsr report_fault
        lda tape_mode
        and #RETRY_ON_FAULT
        beq @read
        bit tape_mode
        bmi @rewind
        jsr OSNEWL
@rewind:
        ldx #<rewind_message
        jsr print_tape_message
        beq read_first_block
@read:
        ldx #block_wanted
        jsr note_next_number
        lda header + HEADER_FLAGS
        sta latest_flags
        rts

.segment "TAPE_KEEP"

; Lets the block's data into memory, unless its header is wrong and that matters.
; In: last_fault.  Clobbers: A.
keep_block:
        lda last_fault
        ora header_is_bad
        beq @sound
        lda tape_mode
        and #STOP_ON_FAULT | RETRY_ON_FAULT
        bne @done
@sound:
        lda header + HEADER_FLAGS
        .assert LOCKED_BLOCK = 1, error
        lsr
        bit tape_purpose
        bcc @place
        bvc @locked
        lda #LOCKED_BREAK_EFFECTS
        sta break_effects
@place:
        lda block_wanted
        ora block_wanted+1
        bne @keep
        bit tape_purpose
        bpl @keep
        copy_word header + HEADER_LOAD, block_address
@keep:
        dec block_is_kept
@done:
        rts
@locked:
        jsr abandon_tape
        error 213, "Locked"
