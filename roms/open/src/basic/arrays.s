; DIM, and finding the elements of arrays.

        .include "basic.inc"
        .export array_element, do_dim

DIMENSION_LIMIT         = $4000
dimension               = locals        ; the offset of a dimension's size in the array

; Reads the subscripts of the array whose name has just been read.
; Returns as reference does. Clobbers everything.
array_element:
        jsr find_variable
        beq @not_array
        lda #0
        sta int
        sta int+1
        lda #1
@subscript:
        pha
        lda int
        pha
        lda int+1
        pha
        hold_reference
        jsr int_expression
        recall_reference
        pla
        sta work+1
        pla
        sta work
        pla
        tay
        lda int+2
        ora int+3
        bne @outside
        sta other+2
        sta other+3
        lda (target),y
        sta other
        iny
        lda (target),y
        sta other+1
        iny
        sty dimension
        lda int
        cmp other
        lda int+1
        sbc other+1
        bcs @outside
        jsr multiply_add
        lda dimension
        ldy #0
        cmp (target),y
        bcs @last
        jsr take
        cmp #','
        bne @not_array
        lda dimension
        bne @subscript
@not_array:
        jmp error_array
@outside:
        jmp error_subscript
@last:
        jsr expect_bracket
        lda int+1
        sta temp
        lda int
        asl
        rol temp
        asl
        rol temp
        ldx kind
        cpx #KIND_REAL
        bne @scaled
        clc
        adc int
        tax
        lda temp
        adc int+1
        sta temp
        txa
@scaled:
        clc
        add_to target
        lda temp
        clc
        adc target+1
        sta target+1
        lda dimension
        clc
        add_to target
        jmp after_variable

; The statement DIM name(bound, ...) or DIM variable size, and more after commas.
do_dim:
        jsr peek
        jsr is_digit
        bcs bad_dim
        jsr read_name
        bcs bad_dim
        beq @array
        lda kind
        bmi bad_dim
        jsr dim_block
        jmp @more
@array:
        jsr dim_array
@more:
        jsr accept_comma
        beq do_dim
        jmp end_statement

bad_dim:
        jmp error_bad_dim

; Reads a size, and points the variable just named at one more byte than that.
; Clobbers everything.
dim_block:
        lda name_start
        sta cursor
        jsr expect_reference
        jsr push_reference
        jsr int_expression
        jsr pop_reference
        jsr increment_int
        jsr claim_int
        lda work
        ldy work+1
        jsr return_word
        jmp store_value

; Takes int bytes of free memory, or fails.
; Returns their address in work. Clobbers registers.
claim_int:
        lda int+2
        ora int+3
        bne bad_dim
        lda int
        ldx int+1
        jsr claim
        jcs error_dim_space
        rts

; Reads the bounds of the array just named, and makes it, full of zeros.
; Clobbers everything.
dim_array:
        jsr find_variable
        bne bad_dim
        lda #0
        jsr make_entry
        ; The sizes wait on the stack, since a function among the bounds may make variables.
        jsr size_of_kind
        jsr return_byte
        lda #1
@bound:
        pha
        lda int
        pha
        lda int+1
        pha
        hold_reference
        jsr int_expression
        recall_reference
        lda int+1
        and #>-DIMENSION_LIMIT
        ora int+2
        ora int+3
        bne bad_dim
        jsr increment_int
        lda int
        jsr push_byte
        lda int+1
        jsr push_byte
        pla
        sta work+1
        pla
        sta work
        jsr multiply_int
        lda int+2
        ora int+3
        bne @bad
        pla
        clc
        adc #2
        sta dimension
        jsr take
        tax
        lda dimension
        cpx #','
        beq @bound
        cpx #')'
        bne @bad
        lda target
        cmp vartop
        beq @make
@bad:
        jmp error_bad_dim
@make:
        lda dimension
        clc
        add_to int
        ldy dimension
        dey
@size:
        sty temp
        jsr pop_byte
        ldy temp
        sta string_buffer,y
        dey
        bne @size
        lda dimension
        sta string_buffer
        jsr claim_int
        ldy #0
        ldx int+1
        tya
@page:
        cpx #0
        beq @rest
@whole:
        sta (work),y
        iny
        bne @whole
        inc work+1
        dex
        jmp @page
@rest:
        cpy int
        beq @header
        sta (work),y
        iny
        bne @rest
@header:
        ldy dimension
@copy:
        dey
        lda string_buffer,y
        sta (target),y
        tya
        bne @copy
        rts
