; Expressions, by precedence climbing over a table of operators.

        .include "basic.inc"
        .export expression, operand, bracketed, variable, fn_eval

BINDS_OR                = 1
BINDS_AND               = 2
BINDS_COMPARISON        = 3
BINDS_SUM               = 4
BINDS_PRODUCT           = 5
BINDS_POWER             = 6

MACHINE_STACK_FLOOR     = $28           ; what interrupts and the operating system may need
FIRST_SYMBOL            = '*'
LAST_SYMBOL             = '>'

; Operators are numbered with the five keywords first, in the order of their tokens.
        .enum
        OP_AND
        OP_DIV
        OP_EOR
        OP_MOD
        OP_OR
        OP_ADD
        OP_SUBTRACT
        OP_MULTIPLY
        OP_DIVIDE
        OP_POWER
        OP_EQUAL
        OP_LESS
        OP_GREATER
        OP_AT_MOST
        OP_AT_LEAST
        OP_UNEQUAL
        .endenum
NO_OP                   = $FF

binding:
        .byte BINDS_AND, BINDS_PRODUCT, BINDS_OR, BINDS_PRODUCT, BINDS_OR
        .byte BINDS_SUM, BINDS_SUM, BINDS_PRODUCT, BINDS_PRODUCT, BINDS_POWER
        .res 6, BINDS_COMPARISON

; Each is less one, as apply goes there by RTS.
.define KEYWORD_OPERATIONS op_and - 1, op_div - 1, op_eor - 1, op_mod - 1, op_or - 1
.define SYMBOL_OPERATIONS op_add - 1, op_subtract - 1, op_multiply - 1, op_divide - 1, op_power - 1
.define SIMPLE_COMPARISONS op_equal - 1, op_less - 1, op_greater - 1
.define DOUBLE_COMPARISONS op_at_most - 1, op_at_least - 1, op_unequal - 1
operations_low:
        .lobytes KEYWORD_OPERATIONS, SYMBOL_OPERATIONS, SIMPLE_COMPARISONS, DOUBLE_COMPARISONS
operations_high:
        .hibytes KEYWORD_OPERATIONS, SYMBOL_OPERATIONS, SIMPLE_COMPARISONS, DOUBLE_COMPARISONS

; The operator that each character from FIRST_SYMBOL to LAST_SYMBOL begins.
symbols:
        .byte OP_MULTIPLY, OP_ADD, NO_OP, OP_SUBTRACT, NO_OP, OP_DIVIDE
        .res '<' - '0', NO_OP
        .byte OP_LESS, OP_EQUAL, OP_GREATER

; Reads an expression.
; Returns the value. Clobbers everything.
expression:
        lda #0
; Reads an expression as far as the first operator that binds no tighter than A.
; Returns the value. Clobbers everything.
climb:
        pha
        jsr operand
@next:
        ldy cursor
        lda (text),y
        cmp #':'
        beq @done
        cmp #CR
        beq @done
        jsr find_operator
        bmi @done
@operator:
        pla
        cmp binding,x
        bcs @return
        pha
        sty cursor
        txa
        pha
        lda type
        cmp #TYPE_INT
        bne @not_int
@int:
        pha
        jsr push_int
@right:
        lda binding,x
        jsr climb
        pla
        tay
        pla
        tax
        lda binding,x
        cmp #BINDS_SUM
        bcc @loose
        jsr apply
        jmp @next
        ; Comparisons do not chain: in IF A=0 =1, the second sign starts a statement.
@loose:
        jsr apply
        ldy cursor
        lda (text),y
        jsr find_operator
        bmi @done
        lda binding,x
        cmp #BINDS_COMPARISON
        bcc @operator
@done:
        pla
@return:
        lda type
        rts
@not_int:
        cpx #OP_ADD
        bcc @convert
        pha
        jsr push_value
        jmp @right
@convert:
        jsr need_int
        pla
        pha
        tax
        lda #TYPE_INT
        bne @int

; Runs operator X.
; Takes Y = the type of its left operand, which is on the stack; the value is the right operand.
; Returns the value. Clobbers everything.
apply:
        lda operations_high,x
        pha
        lda operations_low,x
        pha
        tya
        rts

; Looks for an operator, leaving the cursor before it.
; Takes A = the character at cursor Y. Returns N set if there is none; else X = its number and
; Y = the cursor after it. Clobbers A.
find_operator:
        iny
        cmp #LAST_SYMBOL + 1
        bcs @high
        cmp #FIRST_SYMBOL
        bcc @low
        tax
        lda symbols - FIRST_SYMBOL,x
        tax
        cpx #OP_LESS
        bcc @found
        txa
        bmi @done
        lda (text),y
        cmp #'='
        beq @or_equal
        cpx #OP_LESS
        bne @found
        cmp #'>'
        bne @found
        ldx #OP_UNEQUAL - 2
@or_equal:
        inx
        inx
        iny
@found:
        txa
@done:
        rts
@low:
        cmp #' '
        bne @none
        sty cursor
        lda (text),y
        jmp find_operator
@high:
        ldx #OP_POWER
        cmp #'^'
        beq @found
        eor #TOKEN_AND
        tax
        cmp #OP_ADD
        bcc @found
@none:
        ldx #NO_OP
        rts

; Reads a constant, variable, function or bracketed expression, with any sign.
; Returns the value. Clobbers everything.
operand:
        ldy cursor
        lda (text),y
        cmp #'@'
        bcs name_or_function
        cmp #'0'
        bcs unsigned_symbol
        cmp #' '
        beq @space
        cmp #QUOTE
        beq @string
        cmp #'-'
        beq @minus
        cmp #'+'
        bne unsigned_symbol
        inc cursor
        bne unsigned_operand
@space:
        inc cursor
        jmp operand
@string:
        jmp read_quoted
@minus:
        inc cursor
        jsr unsigned_operand
        jmp negate_value

; The same, without a sign.
unsigned_operand:
        jsr peek
        cmp #'@'
        bcs name_or_function
unsigned_symbol:
        cmp #'9' + 1
        bcs variable
        cmp #'0'
        bcs @number
        cmp #'('
        beq @bracket
        cmp #'&'
        jeq read_hex
        cmp #'.'
        bne variable
@number:
        jmp read_decimal
@bracket:
        inc cursor
        tsx
        cpx #MACHINE_STACK_FLOOR
        bcc too_deep
; Reads an expression and a closing bracket.
; Returns the value. Clobbers everything.
bracketed:
        jsr expression
        jsr expect_bracket
        lda type
        rts

too_deep:
        jmp error_no_room

; Reads an operand that begins with the character in A, which is at cursor Y.
; Returns the value. Clobbers everything.
name_or_function:
        cmp #'Z' + 1
        bcs @not_capital
        ; A resident integer by itself is common enough to have a short cut.
        asl
        asl
        tax
        iny
        lda (text),y
        cmp #'%'
        bne @named
        iny
        lda (text),y
        cmp #'('
        beq @named
        cmp #'?'
        beq @base
        cmp #'!'
        beq @base
        sty cursor
        .repeat INT_SIZE, i
        lda resident+i,x
        sta int+i
        .endrepeat
        lda #TYPE_INT
        sta type
        rts
@not_capital:
        cmp #TOKEN_OPENIN
        bcs @function
@named:
        jsr named_reference
        jmp referred
@function:
        cmp #TOKEN_AUTO
        bcs unknown
        inc cursor
        tsx
        cpx #MACHINE_STACK_FLOOR
        bcc too_deep
        jmp dispatch
@base:
        jsr peek
variable:
        jsr reference_here
referred:
        bcs unknown
        jne load_value
        ; On the assembler's first pass, a label not yet met stands for the current address.
        lda asm_options
        and #OPT_ERRORS
        jeq assembly_address
unknown:
        jmp error_no_such_variable

; The function EVAL. The tokenised text is kept on the stack while it is read.
fn_eval:
        jsr string_operand
        jsr push_place
        jsr terminate_string
        inc length
        jeq error_string_too_long
        jsr @push_as_text
        jsr tokenise_expression
        jsr drop_string
        jsr @push_as_text
        jsr expression
        jsr drop_string
        jsr pop_place
        lda type
        rts
@push_as_text:
        jsr push_string
        copy_word stack, text
        lda #1
        sta cursor
        jmp fold_cursor
