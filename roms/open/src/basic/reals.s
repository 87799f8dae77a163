; Arithmetic on reals. Results carry a fifth byte of mantissa until they are rounded. Which bits
; are dropped on the way decides the last digit, and is chosen to give BASIC II's.

        .include "basic.inc"
        .export shift_right, add_mantissas, double_mantissa, absorb_carry, subtract, add
        .export normalise, check_range, round, multiply_by_wide, multiply, reciprocal, divide

NEGLIGIBLE_SHIFT        = 37            ; a number this many places smaller adds nothing

; Shifts a mantissa right.
; Takes X = USE_FA or USE_FB, A = the places. Returns C = the last bit lost. Clobbers A and Y.
shift_right:
        cmp #8
        bcc @bits
        sbc #8
        tay
        lda fa+4,x
        asl
        .repeat MANTISSA_SIZE - 1, i
        lda fa+3-i,x
        sta fa+4-i,x
        .endrepeat
        lda #0
        sta fa,x
        tya
        bne shift_right
        rts
@bits:
        tay
        beq @done
@bit:
        lsr fa,x
        ror fa+1,x
        ror fa+2,x
        ror fa+3,x
        ror fa+4,x
        dey
        bne @bit
@done:
        rts

; Adds fb's mantissa and the carry to fa's. Returns the carry. Clobbers A.
add_mantissas:
        .repeat MANTISSA_SIZE, i
        lda fa+4-i
        adc fb+4-i
        sta fa+4-i
        .endrepeat
        rts

; Subtracts fb's mantissa from fa's. Takes C set, and returns it clear on a borrow. Clobbers A.
subtract_mantissas:
        .repeat MANTISSA_SIZE, i
        lda fa+4-i
        sbc fb+4-i
        sta fa+4-i
        .endrepeat
        rts

; Shifts fa's mantissa left one place. Returns the bit lost in C, and the top byte's flags.
double_mantissa:
        asl fa+4
        rol fa+3
        rol fa+2
        rol fa+1
        rol fa
        rts

; Takes in a carry out of fa's mantissa, if there is one. The exponent is not checked.
absorb_carry:
        bcc @done
        ror fa
        ror fa+1
        ror fa+2
        ror fa+3
        ror fa+4
        inc fa_exponent
        bne @done
        inc fa_excess
@done:
        rts

; Subtracts fb from fa. Clobbers registers and fb.
subtract:
        lda fb_sign
        eor #SIGN_BIT
        sta fb_sign
; Adds fb to fa. Clobbers registers and fb.
add:
        lda fb
        beq @done
        lda fa
        beq @only_fb
        ldx #USE_FB
        lda fa_exponent
        sec
        sbc fb_exponent
        beq @aligned
        bcc @fb_larger
        cmp #NEGLIGIBLE_SHIFT
        bcc @align
@done:
        rts
@only_fb:
        jmp fb_to_fa
@fb_larger:
        eor #$FF
        adc #1
        cmp #NEGLIGIBLE_SHIFT
        bcs @only_fb
        ldx fb_exponent
        stx fa_exponent
        ldx #USE_FA
@align:
        jsr shift_right
@aligned:
        lda fa_sign
        cmp fb_sign
        bne @opposite
        clc
        jsr add_mantissas
        jsr absorb_carry
        jmp check_range
@opposite:
        sec
        jsr subtract_mantissas
        bcs normalise
        lda fb_sign
        sta fa_sign
        ldx #MANTISSA_SIZE - 1
        sec
@negate:
        lda #0
        sbc fa,x
        sta fa,x
        dex
        bpl @negate
; Shifts fa's mantissa up to the top, and checks the exponent. Clobbers registers.
normalise:
        lda fa
        bmi check_range
        ldy #0
        tax
        bne @bit
        ora fa+1
        ora fa+2
        ora fa+3
        ora fa+4
        beq underflow
@byte:
        lda fa+1
        sta fa
        lda fa+2
        sta fa+1
        lda fa+3
        sta fa+2
        lda fa+4
        sta fa+3
        stx fa+4
        tya
        clc
        adc #8
        tay
        lda fa
        beq @byte
        bmi @lower
@bit:
        iny
        asl fa+4
        rol fa+3
        rol fa+2
        rol fa+1
        rol fa
        bpl @bit
@lower:
        tya
        eor #$FF
        sec
        adc fa_exponent
        sta fa_exponent
        bcs check_range
        dec fa_excess
; Fails if fa is too big, and makes it zero if it is too small. Clobbers A.
check_range:
        lda fa_excess
        bne @outside
        rts
@outside:
        jpl error_too_big
underflow:
        jmp set_zero

; Rounds fa to four bytes of mantissa. Exactly half way, the lowest bit is set.
; Clobbers A and X.
round:
        lda fa+4
        cmp #HALF
        bcc @done
        bne @up
        lda fa+3
        ora #1
        sta fa+3
        bne @done
@up:
        ldx #MANTISSA_SIZE - 2
@carry:
        inc fa,x
        bne @done
        dex
        bpl @carry
        jsr absorb_carry
        jsr check_range
@done:
        lda #0
        sta fa+4
        rts

; Multiplies fa by what save_wide kept. Takes A as it does. Clobbers as multiply, and pointer.
multiply_by_wide:
        jsr wide_to_fb
; Multiplies fa by fb. Each partial product is cut to five bytes before it is added.
; Clobbers registers, fb and work.
multiply:
        lda fa
        and fb
        bpl underflow
        lda fa_sign
        eor fb_sign
        sta fa_sign
        lda fa_exponent
        clc
        adc fb_exponent
        bcc @unbias
        inc fa_excess
@unbias:
        sec
        sbc #EXPONENT_BIAS
        sta fa_exponent
        bcs @start
        dec fa_excess
@start:
        ldx #MANTISSA_SIZE - 1
@copy:
        lda fa,x
        sta work,x
        dex
        bpl @copy
        jsr clear_mantissa
        tax
@byte:
        ldy #8
@bit:
        lsr fb
        ror fb+1
        ror fb+2
        ror fb+3
        ror fb+4
        asl work,x
        bcc @next
        clc
        jsr add_mantissas
@next:
        dey
        bne @bit
        inx
        cpx #MANTISSA_SIZE - 1
        bcc @byte
        bne @done
        lda work,x
        bne @byte
@done:
        jmp normalise

; Divides 1 by fa. Clobbers as divide does.
reciprocal:
        jsr fa_to_fb
        jsr set_one
; Divides fa by fb, to 39 bits, or fails. Clobbers registers, temp and work.
divide:
        lda fb
        jeq error_division_by_zero
        lda fa
        jeq set_zero
        lda fa_sign
        eor fb_sign
        sta fa_sign
        lda fa_exponent
        sec
        sbc fb_exponent
        bcs @bias
        dec fa_excess
@bias:
        clc
        adc #EXPONENT_BIAS + 1
        sta fa_exponent
        bcc @start
        inc fa_excess
@start:
        ldx #<-MANTISSA_SIZE
        clc
@byte:
        ldy #8
@bit:
        bcs @subtract
        .repeat MANTISSA_SIZE - 1, i
        lda fa+i
        cmp fb+i
        bne @compared
        .endrepeat
        lda fa+4
        cmp fb+4
@compared:
        bcc @record
@subtract:
        jsr subtract_mantissas
        sec
@record:
        rol work+MANTISSA_SIZE,x
        asl fa+4
        rol fa+3
        rol fa+2
        rol fa+1
        rol fa
        dey
        bne @bit
        inx
        bne @byte
        lsr work+4
        asl work+4
        ldx #MANTISSA_SIZE - 1
@copy:
        lda work,x
        sta fa,x
        dex
        bpl @copy
        jmp normalise
