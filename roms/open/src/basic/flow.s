; Decisions, jumps and loops.

        .include "basic.inc"
        .export do_if, read_destination, do_gosub, do_goto, go_to_line, do_return, resume, do_on
        .export do_repeat, do_until, do_for, do_next

MOST_GOSUBS             = 26
MOST_REPEATS            = 20
MOST_FORS               = 10

; A record on for_stack
FOR_VARIABLE            = 0             ; word
FOR_KIND                = 2
FOR_STEP                = 3             ; an integer or a real
FOR_LIMIT               = 8
FOR_BODY                = 13            ; word
FOR_SIZE                = 15
innermost               = for_stack - FOR_SIZE ; indexed by for_depth

; The statement IF.
do_if:
        jsr int_expression
        lda int
        bne @true
        jsr test_int
        beq @false
@true:
        lda #TOKEN_THEN
        jsr accept
        beq branch
        jmp next_statement
@false:
        lda #TOKEN_ELSE
        jsr skip_to
        jeq next_line
else_branch:
        inc cursor
; Carries on with what follows THEN or ELSE: a line number, or statements.
branch:
        jsr read_line_number
        jcc next_statement
        jsr expect_line
        jmp go_to_line

; Reads a line number or an expression, and finds that line, or fails.
; Returns pointer = the line. Clobbers everything.
read_destination:
        jsr read_line_number
        bcs expect_line
        jsr int_expression
        asl int+1
        lsr int+1
; Finds line int, or fails. Returns pointer = the line. Clobbers registers.
expect_line:
        jsr find_line
        jne error_no_such_line
        rts

; The statement GOSUB.
do_gosub:
        jsr read_destination
        jsr expect_end
call_line:
        ldx gosub_depth
        cpx #MOST_GOSUBS
        jcs error_too_many_gosubs
        jsr fold_cursor
        lda text
        sta gosub_low,x
        lda text+1
        sta gosub_high,x
        inc gosub_depth
        bne go_to_line

; The statement GOTO.
do_goto:
        jsr read_destination
        jsr expect_end
; Carries on from the line at pointer.
go_to_line:
        copy_word pointer, text
        jsr enter_line
        jmp next_statement

; The statement RETURN.
do_return:
        jsr expect_end
        ldx gosub_depth
        jeq error_no_gosub
        dec gosub_depth
        lda gosub_low-1,x
        ldy gosub_high-1,x
; Carries on from address Y * 256 + A.
resume:
        sta text
        sty text+1
        ldy #<-1
        jmp after_separator

; The statements ON ... GOTO, ON ... GOSUB and ON ERROR.
do_on:
        lda #TOKEN_ERROR
        jsr accept
        beq on_error_statement
        jsr int_expression
        jsr take
        cmp #TOKEN_GOTO
        beq @choose
        cmp #TOKEN_GOSUB
        jne error_on_syntax
@choose:
        pha
        lda int+1
        ora int+2
        ora int+3
        bne @outside
        ldx int
        beq @outside
@item:
        dex
        beq @chosen
@skip:
        jsr at_end
        beq @outside
        inc cursor
        cmp #','
        bne @skip
        beq @item
@chosen:
        jsr read_destination
        pla
        cmp #TOKEN_GOTO
        beq go_to_line
        jsr skip_statement
        jmp call_line
@outside:
        pla
        lda #TOKEN_ELSE
        jsr skip_to
        jne else_branch
        jmp error_on_range

; The rest of ON ERROR.
on_error_statement:
        lda #TOKEN_OFF
        jsr accept
        beq @off
        jsr fold_cursor
        copy_word text, error_handler
        jmp skip_line
@off:
        jsr expect_end
        jsr default_error_handling
        jmp next_statement

; The statement REPEAT.
do_repeat:
        ldx repeat_depth
        cpx #MOST_REPEATS
        jcs error_too_many_repeats
        jsr fold_cursor
        lda text
        sta repeat_low,x
        lda text+1
        sta repeat_high,x
        inc repeat_depth
        jmp next_statement

; The statement UNTIL.
do_until:
        jsr last_int
        ldx repeat_depth
        jeq error_no_repeat
        jsr test_int
        beq @again
        dec repeat_depth
        jmp next_statement
@again:
        lda repeat_low-1,x
        ldy repeat_high-1,x
        jmp resume

; The statement FOR. Its record is claimed last, as its expressions may run loops of their own.
do_for:
        jsr reference_or_new
        bcs @unfit
        lda kind
        bpl @number
@unfit:
        jmp error_for_variable
@number:
        jsr expect_equals
        jsr assign
        lda for_depth
        cmp #MOST_FORS * FOR_SIZE
        jcs error_too_many_fors
        jsr take
        cmp #TOKEN_TO
        jne error_no_to
        jsr loop_value
        jsr push_value
        lda #TOKEN_STEP
        jsr accept
        bne @by_one
        jsr loop_value
        jmp @record
@by_one:
        lda #1
        jsr return_byte
        jsr to_loop_type
@record:
        jsr expect_end
        jsr fold_cursor
        ldx for_depth
        lda target
        sta for_stack+FOR_VARIABLE,x
        lda target+1
        sta for_stack+FOR_VARIABLE+1,x
        lda kind
        sta for_stack+FOR_KIND,x
        lda text
        sta for_stack+FOR_BODY,x
        lda text+1
        sta for_stack+FOR_BODY+1,x
        lda type
        bmi @store
        lda #KIND_INT
        sta kind
@store:
        lda #FOR_STEP
        jsr store_in_record
        lda type
        jsr pop_value
        lda #FOR_LIMIT
        jsr store_in_record
        lda for_depth
        clc
        adc #FOR_SIZE
        sta for_depth
        jmp next_statement

; Reads a limit or step. Takes the reference, and keeps it. Returns as to_loop_type does.
loop_value:
        hold_reference
        jsr expression
        recall_reference
; Converts the value to the type of the loop's variable. Clobbers registers and temp.
to_loop_type:
        lda kind
        cmp #KIND_REAL
        jeq need_real
        jmp need_int

; Stores the value at offset A in the record being made. Clobbers registers, target and pointer.
store_in_record:
        clc
        adc for_depth
        sta target
        lda #>for_stack
        sta target+1
        jmp store_value

; The statement NEXT. Naming an outer loop's variable abandons the loops inside it.
do_next:
        ldy cursor
        lda (text),y
        cmp #':'
        beq @unnamed
        cmp #CR
        beq @unnamed
        jsr reference
        bcs @unnamed
        beq @unfit
        lda kind
        bpl @named
@unfit:
        lda for_depth
        beq @no_loop
        jmp error_syntax
@named:
        ldx for_depth
        beq @no_loop
@match:
        lda target
        cmp innermost+FOR_VARIABLE,x
        bne @outer
        lda target+1
        cmp innermost+FOR_VARIABLE+1,x
        beq @step
@outer:
        txa
        sec
        sbc #FOR_SIZE
        sta for_depth
        tax
        bne @match
        jmp error_cannot_match_for
@no_loop:
        jmp error_no_for
@unnamed:
        ldx for_depth
        beq @no_loop
@step:
        lda innermost+FOR_VARIABLE,x
        sta target
        lda innermost+FOR_VARIABLE+1,x
        sta target+1
        lda innermost+FOR_KIND,x
        cmp #KIND_REAL
        beq @real
        jsr step_int
        jmp @stepped
@real:
        jsr step_real
@stepped:
        beq @again
        ror
        eor temp
        bmi @finished
@again:
        lda innermost+FOR_BODY,x
        ldy innermost+FOR_BODY+1,x
        jmp resume
@finished:
        txa
        sec
        sbc #FOR_SIZE
        sta for_depth
        jsr accept_comma
        beq do_next
        jmp end_statement

; Adds the step to the integer at target.
; Takes X = for_depth, and keeps it. Returns Z and C as CMP would for the variable and the limit,
; and the step's sign in temp. Clobbers A, Y and int.
step_int:
        ldy #0
        clc
        .repeat INT_SIZE, i
        lda (target),y
        adc innermost+FOR_STEP+i,x
        sta (target),y
        sta int+i
        iny
        .endrepeat
        eor #SIGN_BIT
        sta int+3
        lda innermost+FOR_STEP+3,x
        sta temp
        lda innermost+FOR_LIMIT+3,x
        eor #SIGN_BIT
        sta other
        lda int+3
        cmp other
        bne @done
        lda int+2
        cmp innermost+FOR_LIMIT+2,x
        bne @done
        lda int+1
        cmp innermost+FOR_LIMIT+1,x
        bne @done
        lda int
        cmp innermost+FOR_LIMIT,x
@done:
        rts

; The same for a real. Clobbers fa, fb and pointer too.
step_real:
        lda #FOR_STEP
        jsr record_to_fb
        lda fb_sign
        sta temp
        copy_word target, pointer
        jsr load_fa
        jsr add
        jsr round
        jsr store_real
        lda #FOR_LIMIT
        jsr record_to_fb
        jsr compare_reals
        php
        ldx for_depth
        plp
        rts

; Loads fb from offset A in the innermost record. Clobbers registers and pointer.
record_to_fb:
        clc
        adc for_depth
        sec
        sbc #FOR_SIZE
        sta pointer
        lda #>for_stack
        sta pointer+1
        jmp load_fb
