; Arithmetic on reals. Results carry a fifth byte of mantissa until they are rounded. Which bits
; are dropped on the way decides the last digit, and is chosen to give BASIC II's.

        .include "basic.inc"
        .export load_fa, load_fb, store_real, save_wide, wide_to_fa, fb_to_fa, wide_to_fb
        .export load_wide, fa_to_fb, mantissa_to_fb, set_one, set_zero, clear_mantissa, negate
        .export compare_reals, shift_right, add_mantissas, double_mantissa, subtract, add
        .export normalise, check_range, round, multiply_by_wide, multiply, reciprocal, divide
        .export times_ten, tenth

MANTISSA_SIZE           = 5
NEGLIGIBLE_SHIFT        = 37            ; a number this many places smaller adds nothing
HALF                    = $80

; Unpacks the real at pointer into fa. Clobbers registers.
load_fa:
        ldx #USE_FA
        stx fa_excess
        beq load_real

; Unpacks the real at pointer into fb. Clobbers registers.
load_fb:
        ldx #USE_FB
load_real:
        ldy #REAL_SIZE - 1
        lda (pointer),y
        sta fa+3,x
        dey
        lda (pointer),y
        sta fa+2,x
        dey
        lda (pointer),y
        sta fa+1,x
        dey
        lda (pointer),y
        sta fa,x
        and #SIGN_BIT
        sta fa_sign,x
        dey
        sty fa+4,x
        lda (pointer),y
        sta fa_exponent,x
        bne @not_zero
        ora fa,x
        ora fa+1,x
        ora fa+2,x
        ora fa+3,x
        beq @done
@not_zero:
        lda fa,x
        ora #SIGN_BIT
        sta fa,x
@done:
        rts

; Packs fa, without its fifth byte, at pointer.
; Returns Y = REAL_SIZE - 1. Clobbers A.
store_real:
        ldy #0
        lda fa_exponent
        sta (pointer),y
        iny
        lda fa
        and #<~SIGN_BIT
        ora fa_sign
        sta (pointer),y
        iny
        lda fa+1
        sta (pointer),y
        iny
        lda fa+2
        sta (pointer),y
        iny
        lda fa+3
        sta (pointer),y
        rts

; Keeps fa, unrounded.
; Takes A = the low byte of real_a, real_b or real_c. Clobbers A, Y and pointer.
save_wide:
        sta pointer
        lda #>real_a
        sta pointer+1
        jsr store_real
        iny
        lda fa+4
        sta (pointer),y
        rts

; Gets what save_wide kept into fa. Takes and clobbers as it does, and X and fb.
wide_to_fa:
        jsr wide_to_fb
; Copies fb to fa. Clobbers A and X.
fb_to_fa:
        ldx #ACCUMULATOR_SIZE - 1
@copy:
        lda fb_sign,x
        sta fa_sign,x
        dex
        bpl @copy
        inx
        stx fa_excess
        rts

; Gets what save_wide kept into fb. Takes and clobbers as it does, and X.
wide_to_fb:
        ldy #>real_a
; Unpacks the wide real at Y * 256 + A into fb. Clobbers registers and pointer.
load_wide:
        sta pointer
        sty pointer+1
        jsr load_fb
        ldy #WIDE_SIZE - 1
        lda (pointer),y
        sta fb+4
        rts

; Copies fa to fb. Clobbers A.
fa_to_fb:
        lda fa_sign
        sta fb_sign
        lda fa_exponent
        sta fb_exponent
; Copies only the mantissa. Clobbers A.
mantissa_to_fb:
        .repeat MANTISSA_SIZE, i
        lda fa+i
        sta fb+i
        .endrepeat
        rts

; Sets fa to 1. Clobbers A and X.
set_one:
        jsr set_zero
        lda #HALF
        sta fa
        lda #EXPONENT_BIAS + 1
        sta fa_exponent
        rts

; Sets fa to 0. Clobbers A.
set_zero:
        lda #0
        sta fa_sign
        sta fa_excess
        sta fa_exponent
; Clears fa's mantissa. Clobbers A.
clear_mantissa:
        lda #0
        sta fa
        sta fa+1
        sta fa+2
        sta fa+3
        sta fa+4
        rts

; Negates fa. Clobbers A.
negate:
        lda fa
        and #SIGN_BIT
        eor fa_sign
        sta fa_sign
        rts

; Returns Z and C as CMP would for fa and fb, which must be rounded. Clobbers A and X.
compare_reals:
        lda fb_sign
        cmp fa_sign
        bne @done
        ldx #<-REAL_SIZE
@next:
        lda fa+4,x
        cmp fb+4,x
        bne @differ
        inx
        bne @next
        rts
@differ:
        ror
        eor fa_sign
        asl
        lda #1
@done:
        rts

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

; Multiplies fa by ten, as 8 * (1 + 1/4). Clobbers registers and fb.
times_ten:
        lda fa_exponent
        clc
        adc #3
        sta fa_exponent
        bcc @scaled
        inc fa_excess
@scaled:
        lda #2
        jsr add_shifted
        jmp check_range

; Divides fa by ten, as (1 + 2^-1)(1 + 2^-4)(1 + 2^-8)(1 + 2^-16)(1 + 2^-32) / 16.
; Clobbers registers and fb.
tenth:
        lda fa_exponent
        sec
        sbc #4
        sta fa_exponent
        bcs @scaled
        dec fa_excess
@scaled:
        lda #1
        jsr add_shifted
        lda #4
        jsr add_shifted
        ldx #3
        jsr add_top_bytes
        ldx #2
        jsr add_top_bytes
        ldx #0
        jsr add_top_bytes
        jmp check_range

; Adds to fa itself shifted right A places, rounded. Clobbers registers and fb.
add_shifted:
        tay
        jsr mantissa_to_fb
@bit:
        lsr fb
        ror fb+1
        ror fb+2
        ror fb+3
        ror fb+4
        dey
        bne @bit
        jsr add_mantissas
        jmp absorb_carry

; Adds to fa its own bytes 0 to X, moved down to the bottom and rounded. Clobbers registers.
add_top_bytes:
        lda fa+1,x
        asl
        ldy #MANTISSA_SIZE - 1
@add:
        lda fa,x
        adc fa,y
        sta fa,y
        dey
        dex
        bpl @add
        bcc @done
        tya
        tax
@carry:
        inc fa,x
        bne @done
        dex
        bpl @carry
        jmp absorb_carry
@done:
        rts
