; Data files, and loading and saving programs.
;
; PRINT# writes a value's type, then its bytes from last to first; a string's length comes first.

        .include "basic.inc"
        .export fn_openin, fn_openout, fn_openup, do_close, do_bput, fn_bget, fn_eof, fn_ext
        .export fn_ptr, do_set_ptr, print_to_file, input_from_file, do_load, load_program, do_save

OSFIND_CLOSE            = $00
OSFIND_INPUT            = $40
OSFIND_OUTPUT           = $80
OSFIND_UPDATE           = $C0
OSARGS_READ_POINTER     = 0
OSARGS_WRITE_POINTER    = 1
OSARGS_READ_LENGTH      = 2
OSFILE_SAVE             = $00
OSFILE_LOAD             = $FF

file_name               = os_block
file_load               = os_block + 2
file_execute            = os_block + 6
file_end                = os_block + 14
ADDRESS_SIZE            = 4

channel                 = locals
remaining               = locals + 1

; The function OPENIN.
fn_openin:
        lda #OSFIND_INPUT
        bne open

; The function OPENOUT.
fn_openout:
        lda #OSFIND_OUTPUT
        bne open

; The function OPENUP.
fn_openup:
        lda #OSFIND_UPDATE
open:
        pha
        jsr string_operand
        jsr terminate_string
        pla
        jsr OSFIND
        jmp return_byte

; Reads # and a channel. Returns it in A and Y. Clobbers everything.
read_channel:
        jsr take
        cmp #'#'
        jne error_missing_hash
; The same, after the #.
channel_operand:
        jsr int_operand
        lda int
        tay
        rts

; The statement CLOSE#.
do_close:
        jsr read_channel
        jsr expect_end
        ldy int
        lda #OSFIND_CLOSE
        jsr OSFIND
        jmp next_statement

; The statement BPUT#.
do_bput:
        jsr read_channel
        pha
        jsr expect_comma
        jsr last_int
        pla
        tay
        lda int
        jsr OSBPUT
        jmp next_statement

; The function BGET#.
fn_bget:
        jsr read_channel
        jsr OSBGET
        jmp return_byte

; The function EOF#.
fn_eof:
        jsr read_channel
        tax
        lda #OSBYTE_EOF
        jsr OSBYTE
        txa
        jne fn_true
        jmp fn_false

; The function EXT#.
fn_ext:
        jsr read_channel
        lda #OSARGS_READ_LENGTH
        bne file_argument

; The function PTR#.
fn_ptr:
        jsr read_channel
        lda #OSARGS_READ_POINTER
; Calls OSARGS A on channel Y and int. Returns int as the value.
file_argument:
        ldx #int
        jsr OSARGS
        jmp return_int

; The statement PTR#=.
do_set_ptr:
        jsr read_channel
        pha
        jsr assigned_int
        pla
        tay
        lda #OSARGS_WRITE_POINTER
        jsr file_argument
        jmp next_statement

; The statement PRINT#, after the #.
print_to_file:
        jsr channel_operand
@item:
        pha
        jsr accept_comma
        bne end_of_items
        jsr expression
        pla
        sta channel
        lda type
        jsr put_byte
        jsr push_value
        lda type
        jsr size_of_number
        bne @sized
        jsr pop_byte
        pha
        jsr put_byte
        pla
@sized:
        pha
        sta remaining
        tay
        beq @written
@byte:
        ldy remaining
        dey
        lda (stack),y
        jsr put_byte
        dec remaining
        bne @byte
@written:
        pla
        jsr release
        lda channel
        jmp @item

end_of_items:
        pla
        jmp end_statement

; The statement INPUT#, after the #.
input_from_file:
        jsr channel_operand
@item:
        pha
        jsr accept_comma
        bne end_of_items
        jsr expect_reference
        pla
        sta channel
        jsr get_byte
        sta type
        jsr size_of_number
        bne @number
        lda kind
        bpl @mismatch
        jsr get_byte
        jmp @sized
@mismatch:
        jmp error_type_mismatch
@number:
        ldx kind
        bmi @mismatch
@sized:
        pha
        sta remaining
        tay
        beq @read
@byte:
        jsr get_byte
        jsr push_byte
        dec remaining
        bne @byte
@read:
        pla
        ldx type
        bne @store
        jsr push_byte
@store:
        lda type
        jsr pop_value
        jsr store_value
        lda channel
        jmp @item

; Takes A = a type. Returns A = its size, or 0 for a string, with the flags. Clobbers X.
size_of_number:
        tax
        beq @done
        bmi @real
        lda #INT_SIZE
        rts
@real:
        lda #REAL_SIZE
@done:
        rts

; Writes A to the channel. Clobbers Y.
put_byte:
        ldy channel
        jmp OSBPUT

; Reads A from the channel. Clobbers Y.
get_byte:
        ldy channel
        jmp OSBGET

; The command LOAD.
do_load:
        jsr load_program
        jmp clear_and_prompt

; Reads a name, and loads that program at PAGE. Clobbers everything.
load_program:
        jsr describe_program
        lda #0
        sta file_execute
        lda #OSFILE_LOAD
        jsr call_osfile
        jmp find_top

; The command SAVE.
do_save:
        jsr find_top
        jsr describe_program
        set_word file_execute, language_entry
        copy_word top, file_end
        lda #OSFILE_SAVE
        jsr call_osfile
        jmp next_statement

; Reads a name, and fills in OSFILE's block with it and with PAGE for every address.
; Clobbers everything.
describe_program:
        jsr last_string
        stx file_name
        sty file_name+1
        lda #OSBYTE_HIGH_ADDRESS
        jsr OSBYTE
        stx temp
        ldx #file_end - file_load
@address:
        lda #0
        sta file_load,x
        lda page
        sta file_load+1,x
        lda temp
        sta file_load+2,x
        sty file_load+3,x
        txa
        sec
        sbc #ADDRESS_SIZE
        tax
        bcs @address
        rts

; Calls OSFILE A on os_block. Clobbers registers.
call_osfile:
        ldx #<os_block
        ldy #>os_block
        jmp OSFILE
