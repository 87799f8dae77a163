; Expressions, by precedence climbing over a table of operators.

        .include "basic.inc"
        .export expression, operand, bracketed, variable, fn_eval

BINDS_OR                = 1
BINDS_AND               = 2
BINDS_COMPARISON        = 3
BINDS_SUM               = 4
BINDS_PRODUCT           = 5
BINDS_POWER             = 6
BINDS_ANY               = $FF

MACHINE_STACK_FLOOR     = $28           ; what interrupts and the operating system may need
FIRST_SYMBOL            = '*'
LAST_SYMBOL             = '>'

ceiling                 = locals        ; an operator must bind more loosely than this to continue the expression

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

operations:
        .addr op_and - 1, op_div - 1, op_eor - 1, op_mod - 1, op_or - 1
        .addr op_add - 1, op_subtract - 1, op_multiply - 1, op_divide - 1, op_power - 1
        .addr op_equal - 1, op_less - 1, op_greater - 1, op_at_most - 1, op_at_least - 1
        .addr op_unequal - 1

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
        tsx
        cpx #MACHINE_STACK_FLOOR
        jcc error_no_room
        jsr operand
        lda #BINDS_ANY
@next:
        sta ceiling
        jsr find_operator
        bmi @done
        pla
        pha
        cmp binding,x
        bcs @done
        lda binding,x
        cmp ceiling
        bcs @done
        sty cursor
        txa
        pha
        cpx #OP_ADD
        bcs @push
        jsr need_int
@push:
        jsr push_value
        pla
        pha
        tax
        lda type
        pha
        lda binding,x
        jsr climb
        pla
        tay
        pla
        pha
        jsr apply
        ; Comparisons do not chain: in IF A=0 =1, the second sign starts a statement.
        pla
        tax
        lda binding,x
        cmp #BINDS_COMPARISON + 1
        lda #BINDS_ANY
        bcs @next
        lda #BINDS_COMPARISON
        bne @next
@done:
        pla
        lda type
        rts

; Runs operator A.
; Takes Y = the type of its left operand, which is on the stack; the value is the right operand.
; Returns the value. Clobbers everything.
apply:
        asl
        tax
        lda operations+1,x
        pha
        lda operations,x
        pha
        tya
        rts

; Looks for an operator, leaving the cursor before it.
; Returns N set if there is none; else X = its number and Y = the cursor after it. Clobbers A.
find_operator:
        jsr peek
        iny
        cmp #LAST_SYMBOL + 1
        bcs @high
        cmp #FIRST_SYMBOL
        bcc @none
        tax
        lda symbols - FIRST_SYMBOL,x
        tax
        bmi @done
        cpx #OP_LESS
        bcc @found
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
        jsr peek
        cmp #'?'
        bcs name_or_function
        cmp #QUOTE
        jeq read_quoted
        cmp #'-'
        beq @minus
        cmp #'+'
        bne unsigned_here
        inc cursor
        bne unsigned_operand
@minus:
        inc cursor
        jsr unsigned_operand
        jmp negate_value

; The same, without a sign.
unsigned_operand:
        jsr peek
        cmp #'?'
        bcs name_or_function
unsigned_here:
        jsr is_digit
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
; Reads an expression and a closing bracket.
; Returns the value. Clobbers everything.
bracketed:
        jsr expression
        jsr expect_bracket
        lda type
        rts

; Reads an operand that begins with the character in A, which is at cursor Y.
; Returns the value. Clobbers everything.
name_or_function:
        cmp #TOKEN_OPENIN
        bcc variable
        cmp #TOKEN_AUTO
        bcs unknown
        inc cursor
        jmp dispatch
variable:
        jsr reference_here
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
