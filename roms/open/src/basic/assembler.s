; The assembler. An instruction's bytes are gathered in string_buffer, then stored and listed.

        .include "basic.inc"
        .include "mnemonics.inc"
        .export do_assemble, assembly_address

program_counter         = RESIDENT('P')
code_origin             = RESIDENT('O')
OPT_AT_START            = OPT_LIST + OPT_ERRORS
OPT_MASK                = OPT_LIST + OPT_ERRORS + OPT_OFFSET
UPPER_CASE              = %11011111
BYTES_ON_LINE           = 3
BYTES_COLUMN            = 5

forms                   = locals        ; what the instruction allows

; What each form adds to an opcode
ADD_ZERO_PAGE           = $04
ADD_ABSOLUTE            = $08           ; to a page zero form
ADD_IMMEDIATE           = $08           ; for the instructions that have INDIRECT
ADD_ACCUMULATOR         = $08
ADD_INDIRECT_Y          = $10
ADD_INDEXED             = $14
ADD_ABSOLUTE_Y          = $18
ADD_JUMP_INDIRECT       = $20

; The statement [, which assembles up to ].
do_assemble:
        lda #OPT_AT_START
        sta asm_options
@statement:
        bit os_escape
        jmi error_escape
        jsr peek
        cmp #']'
        beq @finished
        jsr fold_cursor
        copy_word text, statement
        jsr assemble_statement
        jsr skip_statement
        lda asm_options
        lsr
        bcc @store
        jsr list_statement
@store:
        jsr store_code
        jsr take
        cmp #CR
        bne @statement
        dec cursor
        jsr enter_next_line
        jmp @statement
@finished:
        inc cursor
        lda #NOT_ASSEMBLING
        sta asm_options
        jmp next_statement

; Returns the low word of P% as the value.
assembly_address:
        lda program_counter
        ldy program_counter+1
        jmp return_word

; Reads any labels and an instruction.
; Returns its bytes as the string. Clobbers everything.
assemble_statement:
        jsr peek
        cmp #'.'
        beq @label
        cmp #BACKSLASH
        beq @nothing
        cmp #':'
        beq @nothing
        cmp #CR
        beq @nothing
        jsr read_mnemonic
        lda instructions+ENTRY_OPCODE,x
        sta opcode
        lda instructions+ENTRY_FORMS,x
        sta forms
        jpl addressed
        cmp #RELATIVE
        jcc one_byte
        beq relative
        cmp #SUBROUTINE
        bcc jump
        beq absolute
        cmp #EQUATE
        jeq equate
        jsr int_expression
        lda int
        and #OPT_MASK
        sta asm_options
@nothing:
        jmp no_code
@label:
        inc cursor
        jsr expect_reference
        lda kind
        bmi bad_statement
        jsr assembly_address
        jsr store_value
        jmp assemble_statement

bad_statement:
        jmp error_syntax

; The parts of assemble_statement, each of which returns as it does.
jump:
        lda #'('
        jsr accept
        bne absolute
        lda #ADD_JUMP_INDIRECT
        jsr add_to_opcode
        jsr read_operand
        lda #')'
        jsr expect_index
        jmp three_bytes
absolute:
        jsr read_operand
three_bytes:
        ldx #3
        bne gather
relative:
        jsr read_operand
        lda int
        clc
        sbc program_counter
        tax
        lda int+1
        sbc program_counter+1
        tay
        txa
        bne @less_one
        dey
@less_one:
        dex
        stx int
        txa
        asl
        tya
        adc #0
        beq two_bytes
        lda asm_options
        and #OPT_ERRORS
        jne error_out_of_range
        sta int
        beq two_bytes
byte_operand:
        lda int+1
        jne error_byte
two_bytes:
        ldx #2
        bne gather
no_code:
        ldx #0
        beq gather
one_byte:
        ldx #1
gather:
        lda opcode
        sta string_buffer
        copy_word int, string_buffer+1
        stx length
        rts

equate:
        ldy cursor
        lda (text),y
        inc cursor
        cmp #'S'
        beq @string
        ldx #1
        cmp #'B'
        beq @number
        inx
        cmp #'W'
        beq @number
        ldx #INT_SIZE
        cmp #'D'
        jne error_syntax
@number:
        txa
        pha
        jsr int_expression
        pla
        sta length
        ldx #INT_SIZE - 1
@copy:
        lda int,x
        sta string_buffer,x
        dex
        bpl @copy
        rts
@string:
        lda asm_options
        pha
        jsr string_expression
        pla
        sta asm_options
        rts

addressed:
        jsr take
        tax
        lda forms
        cpx #'#'
        beq @immediate
        cpx #'A'
        beq @accumulator
        cpx #'('
        bne @address
        and #INDIRECT
        bne indirect
        beq @address
@accumulator:
        and #ACCUMULATOR
        beq @address
        lda #ADD_ACCUMULATOR
        jsr add_to_opcode
        jmp one_byte
@immediate:
        and #IMMEDIATE
        beq @address
        lda forms
        and #INDIRECT
        beq @byte
        lda #ADD_IMMEDIATE
        jsr add_to_opcode
@byte:
        jsr read_operand
        jmp byte_operand
@address:
        dec cursor
        jsr read_operand
        lda forms
        and #BY_X + BY_Y
        beq @plain
        jsr accept_comma
        beq @indexed
@plain:
        lda #ADD_ZERO_PAGE
@sized:
        jsr add_to_opcode
        lda int+1
        jeq two_bytes
        lda #ADD_ABSOLUTE
@long:
        jsr add_to_opcode
        jmp three_bytes
@indexed:
        jsr take
        bit forms
        bvc @register
        and #UPPER_CASE
@register:
        tax
        lda forms
        cpx #'X'
        beq @by_x
        cpx #'Y'
        bne bad_index
        and #INDIRECT
        beq @by_y
        lda #ADD_ABSOLUTE_Y
        bne @long
@by_y:
        lda #BY_Y
        bne @allowed
@by_x:
        lda #BY_X
@allowed:
        and forms
        beq bad_index
        lda forms
        and #SHORT_INDEX
        beq @either
        lda int+1
        jne error_byte
@either:
        lda #ADD_INDEXED
        bne @sized

indirect:
        jsr read_operand
        jsr accept_comma
        bne @after
        lda #'X'
        jsr expect_index
        lda #')'
        jsr expect_index
        jmp byte_operand
@after:
        lda #')'
        jsr expect_index
        lda #','
        jsr expect_index
        lda #'Y'
        jsr expect_index
        lda #ADD_INDIRECT_Y
        jsr add_to_opcode
        jmp byte_operand

; Reads the character in A, or fails. Clobbers A and Y.
expect_index:
        jsr accept
        bne bad_index
        rts

bad_index:
        jmp error_index

; Adds A to the opcode. Clobbers A.
add_to_opcode:
        clc
        adc opcode
        sta opcode
        rts

; Reads a number into int. Keeps opcode and forms, and clobbers everything else.
read_operand:
        lda opcode
        pha
        lda forms
        pha
        jsr int_expression
        pla
        sta forms
        pla
        sta opcode
        rts

; Stores the string at P%, or at O% if OPT asks, and moves them on. Clobbers registers and pointer.
store_code:
        ldx #<program_counter
        jsr @advance
        lda asm_options
        and #OPT_OFFSET
        beq @store
        ldx #<code_origin
        jsr @advance
@store:
        ldy length
        beq @done
@copy:
        dey
        lda string_buffer,y
        sta (pointer),y
        tya
        bne @copy
@done:
        rts
@advance:
        lda resident,x
        sta pointer
        clc
        adc length
        sta resident,x
        lda resident+1,x
        sta pointer+1
        adc #0
        sta resident+1,x
        rts

; Prints P%, the bytes in the string, and the text up to the cursor.
; Clobbers registers, pointer and temp.
list_statement:
        lda program_counter+1
        jsr print_hex_byte
        lda program_counter
        jsr print_hex_byte
        jsr print_space
        ldy #0
@row:
        lda #BYTES_ON_LINE
        sta temp
@byte:
        cpy length
        beq @source
        dec temp
        bpl @print
        jsr print_newline
        ldx #BYTES_COLUMN
        jsr print_spaces
        jmp @row
@print:
        lda string_buffer,y
        jsr print_hex_byte
        jsr print_space
        iny
        bne @byte
@source:
        lda temp
        asl
        adc temp
        tax
        jsr print_spaces
        stx temp
@character:
        ldy temp
        cpy cursor
        jeq print_newline
        lda (text),y
        jsr print_token
        inc temp
        bne @character
