; The command line interpreter, and the commands that are not another subsystem's.

.include "mos.inc"
.export run_command, unknown_command, bad_command, file_not_found, close_streams, close_exec_file

OSBYTE_CODE     = 136
OSBYTE_MOTOR    = 137
OSBYTE_OPT      = 139
OSBYTE_TAPE     = 140
OSBYTE_ROM      = 141
OSBYTE_TV       = 144
USER_LINE       = 1
ENTRY_TAIL      = 3             ; bytes after a command's name

; The fields of OSFILE's block
BLOCK_NAME      = 0
BLOCK_LOAD      = 2
BLOCK_EXEC      = 6
BLOCK_START     = 10
BLOCK_END       = 14
ADDRESS_SIZE    = 4

; A name, then its routine with the high byte first, whose top bit ends the name; then its A.
.macro command name, routine, argument
        .byte name
        .dbyt routine - 1
        .byte argument
.endmacro

.segment "OSCLI"

; The default CLIV.
; In: X and Y point at the line.  Clobbers: A, X, Y.
run_command:
        stx os_text
        sty os_text+1
        lda #FSC_COMMAND
        jsr call_fscv
        ldy #0
@measure:
        lda (os_text),y
        cmp #RETURN
        beq @terminated
        iny
        bne @measure
@done:
        rts
@terminated:
        ldy #$FF
@star:
        iny
        jsr skip_spaces
        beq @done
        cmp #'*'
        beq @star
        cmp #'|'
        beq @done
        cmp #'/'
        bne find_command
        iny
        lda #FSC_SLASH
        jmp filing_command

; Looks a command up and runs it with A from the table and Y at its arguments.
; In: Y = the offset of its name.  Clobbers: A, X, Y.
find_command:
        sty command_temp
        ldx #0
@entry:
        ldy command_temp
        lda command_table,x
        beq unknown_command
@letter:
        lda command_table,x
        bmi @whole_name
        eor (os_text),y
        and #<~CASE_BIT
        bne @different
        inx
        iny
        bne @letter
@different:
        lda (os_text),y
        pha
@skip_name:
        inx
        lda command_table,x
        bpl @skip_name
        pla
        iny
        cmp #'.'
        beq @run
@next:
.repeat ENTRY_TAIL
        inx
.endrepeat
        bne @entry
@whole_name:
        lda (os_text),y
        jsr is_letter
        bcs @next
@run:
        lda command_table,x
        pha
        lda command_table+1,x
        pha
        jsr skip_spaces
        php
        lda command_table+2,x
        plp
        rts

; Offers a command to the ROMs, then to the filing system.
; In: command_temp = the offset of its name.  Clobbers: A, X, Y.
unknown_command:
        ldy command_temp
        lda (os_text),y
        jsr is_letter
        bcc @filing_system
        tya
        pha
        ldx #SERVICE_COMMAND
        jsr issue_service
        pla
        tay
        txa
        bne @filing_system
        rts
@filing_system:
        lda #FSC_UNKNOWN

; Hands the rest of the line to the filing system.
; In: A = the reason, Y = the offset.  Clobbers: A, X, Y.
filing_command:
        jsr point_at_rest
        jmp (FSCV)

; *LINE
; In: A = USER_LINE, Y = the offset of its text.  Clobbers: A, X, Y.
line_command:
        jsr point_at_rest
        jmp (USERV)

; Turns an offset in the command line into an address.
; In: Y.  Out: X and Y.
point_at_rest:
        pha
        tya
        clc
        adc os_text
        tax
        ldy os_text+1
        bcc @done
        iny
@done:
        pla
        rts

.segment "COMMANDS"

; An abbreviation means the first name that it fits, so `*.` is *CAT.
command_table:
        command "CAT", filing_command, FSC_CAT
        command "FX", fx_command, 0
        command "BASIC", basic_command, 0
        command "CODE", osbyte_command, OSBYTE_CODE
        command "EXEC", exec_command, 0
        command "HELP", help_command, 0
        command "KEY", key_command, 0
        command "LOAD", load_command, 0
        command "LINE", line_command, USER_LINE
        command "MOTOR", osbyte_command, OSBYTE_MOTOR
        command "OPT", osbyte_command, OSBYTE_OPT
        command "RUN", filing_command, FSC_RUN
        command "ROM", osbyte_command, OSBYTE_ROM
        command "SAVE", save_command, 0
        command "SPOOL", spool_command, 0
        command "TAPE", osbyte_command, OSBYTE_TAPE
        command "TV", osbyte_command, OSBYTE_TV
        .byte 0

; *FX
; In: Y = the offset of its arguments.  Clobbers: A, X, Y.
fx_command:
        jsr read_decimal
        bcc bad_command
        jsr skip_separator
        php
        txa
        plp

; Makes an OSBYTE call with X and Y from the line, or zero.
; In: A = the call, Y = the offset of the arguments, Z if there are none.  Clobbers: A, X, Y.
osbyte_command:
        sta command_a
        php
        ldx #0
        stx command_x
        plp
        beq @call
        jsr read_decimal
        bcc bad_command
        stx command_x
        ldx #0
        jsr skip_separator
        beq @call
        jsr read_decimal
        bcc bad_command
        jsr expect_end
@call:
        txa
        tay
        ldx command_x
        lda command_a
        jsr OSBYTE
        bvs bad_command
        rts

; Complains unless the line has ended.
; In: Y.  Clobbers: A, Y.
expect_end:
        jsr skip_spaces
        bne bad_command
        rts

; The default USERV, too.
bad_command:
        error 254, "Bad command"

; *LOAD
; In: Y = the offset of its arguments.  Clobbers: A, X, Y.
load_command:
        jsr read_file_name
        beq @load
        jsr read_address
        bcs @given
        jmp bad_address
@given:
        jsr expect_end
        lda #0
        sta file_block + BLOCK_EXEC
@load:
        lda #FILE_LOAD

; Calls OSFILE with the block that a command has filled.
; In: A = the action.  Clobbers: A, X, Y.
call_osfile:
        ldx #<file_block
        ldy #>file_block
        jmp OSFILE

; *SAVE
; In: Y = the offset of its arguments.  Clobbers: A, X, Y.
save_command:
        jsr read_file_name
        ldx #BLOCK_START
        jsr require_address
        jsr skip_separator
        pha
        cmp #'+'
        bne @end
        iny
@end:
        ldx #BLOCK_END
        jsr require_address
        ldx #<-ADDRESS_SIZE
        pla
        eor #'+'
        sta command_temp
        clc
@byte:
        lda file_block + BLOCK_START + ADDRESS_SIZE - $100,x
        sta file_block + BLOCK_LOAD + ADDRESS_SIZE - $100,x
        sta file_block + BLOCK_EXEC + ADDRESS_SIZE - $100,x
        adc file_block + BLOCK_END + ADDRESS_SIZE - $100,x
        inc command_temp        ; tests it without disturbing A or C
        dec command_temp
        bne @next
        sta file_block + BLOCK_END + ADDRESS_SIZE - $100,x
@next:
        inx
        bne @byte
        jsr skip_separator
        beq @save
        ldx #BLOCK_EXEC
        jsr require_address
        jsr skip_separator
        beq @save
        ldx #BLOCK_LOAD
        jsr require_address
        jsr expect_end
@save:
        lda #FILE_SAVE
        beq call_osfile

; Reads an address that must be there.
; In, Out: Y.  In: X = its offset in the file block.  Clobbers: A.
require_address:
        jsr read_address
        bcs @done
        jmp bad_command
@done:
        rts

; Starts the file block with a name and no load address, and skips the name.
; In, Out: Y.  Out: X = BLOCK_LOAD, Z if the line has ended.  Clobbers: A.
read_file_name:
        tya
        pha
        jsr point_at_rest
        stx file_block + BLOCK_NAME
        sty file_block + BLOCK_NAME + 1
        pla
        tay
        ldx #BLOCK_LOAD
        jsr clear_address
        lda #$FF                ; load at the file's own address
        sta file_block + BLOCK_EXEC
        clc
        jsr start_string
@character:
        jsr read_string
        bcc @character
        rts

; *EXEC
; In: Y = the offset of the name, Z if there is none.  Clobbers: A, X, Y.
exec_command:
        php
        jsr close_exec_file
        plp
        beq @done
        lda #FIND_INPUT
        jsr open_named_file
        beq file_not_found
        sta exec_handle
@done:
        rts

file_not_found:
        error 214, "File not found"

; *SPOOL
; In: Y = the offset of the name, Z if there is none.  Clobbers: A, X, Y.
spool_command:
        php
        jsr close_spool_file
        plp
        beq @done
        lda #FIND_OUTPUT
        jsr open_named_file
        bne @opened
        jmp bad_command
@opened:
        sta spool_handle
@done:
        rts

; Opens the file that the line names.
; In: A = how, Y = the offset of the name.  Out: A = its handle, Z if none.  Clobbers: X, Y.
open_named_file:
        jsr point_at_rest
        jsr OSFIND
        tay
        rts

; OSBYTE 119: closes the *SPOOL and *EXEC files, unless a ROM objects.
; Clobbers: A, X.
close_streams:
        ldx #SERVICE_CLOSING_FILES
        jsr issue_service
        bne @close
        rts
@close:
        jsr close_exec_file

; Closes the *SPOOL file, if there is one.
; Clobbers: A, X.
close_spool_file:
        ldx #spool_handle - exec_handle
        bne close_stream

; Closes the *EXEC file, if there is one.
; Clobbers: A, X.
close_exec_file:
        ldx #0

; Closes one of those two.
; In: X = the offset of its handle from exec_handle.  Clobbers: A, X.
close_stream:
        tya
        pha
        ldy exec_handle,x
        beq @closed
        lda #FIND_CLOSE
        sta exec_handle,x
        jsr OSFIND
@closed:
        pla
        tay
        rts
