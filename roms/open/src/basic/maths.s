; Roots, logarithms and trigonometry. Each reduces its argument and sums a Taylor series, working
; to five bytes throughout, so that the one rounding at the end leaves exact answers exact.
; Unless it says otherwise, a routine here takes and returns fa, unrounded, and clobbers
; everything, real_a and real_b.

        .include "basic.inc"
        .export fn_pi, fn_deg, fn_rad, fn_log, fn_ln, fn_exp, fn_sqr, fn_sin, fn_cos, fn_tan
        .export fn_atn, fn_asn, fn_acs, return_tidied, logarithm, exponential

NEWTON_STEPS            = 4
PRECISE_TERMS           = 2
ROOT_HALF               = $B5           ; the top byte of the mantissa of SQR(1/2)
TAN_EIGHTH              = $D4           ; the same for TAN(PI/8), which is between a quarter and a half
ANGLE_LIMIT             = EXPONENT_BIAS + 24 ; the exponent from which an angle has too little fraction
EXP_LIMIT_EXPONENT      = EXPONENT_BIAS + 7 ; with the next, 89.5
EXP_LIMIT_MANTISSA      = $B3

TIDY_UNITS              = 4             ; of the last place

term                    = locals        ; the constant to use next
stride                  = locals + 1
terms_left              = locals + 2

.define CONSTANT(name) <(name - constants)

; The function PI.
fn_pi:
        lda #CONSTANT(half_pi)
        jsr constant_to_fb
        jsr fb_to_fa
        inc fa_exponent
        jmp return_rounded

; The function DEG.
fn_deg:
        jsr real_operand
        lda #CONSTANT(degrees_in_radian)
        bne return_product

; The function RAD.
fn_rad:
        jsr real_operand
        lda #CONSTANT(radians_in_degree)
        bne return_product

; The function LOG.
fn_log:
        jsr real_operand
        jsr logarithm
        lda #CONSTANT(log_of_e)
return_product:
        jsr multiply_by_constant
        jmp return_rounded

; The function LN.
fn_ln:
        jsr real_operand
        jsr logarithm
        jmp return_rounded

; The function EXP.
fn_exp:
        jsr real_operand
        jsr exponential
        jmp return_tidied

; The function SQR.
fn_sqr:
        jsr real_operand
        jsr square_root
        jmp return_rounded

; The function SIN.
fn_sin:
        jsr read_angle
        jsr sine
        jmp return_tidied

; The function COS.
fn_cos:
        jsr read_angle
        inc int
        jsr sine
        jmp return_tidied

; The function TAN.
fn_tan:
        jsr read_angle
        inc int
        jsr sine
        lda #<real_c
        jsr save_wide
        dec int
        jsr sine
        lda #<real_c
        jsr wide_to_fb
        jsr divide
        jmp return_tidied

; The function ATN.
fn_atn:
        jsr real_operand
        jsr arctangent
        jmp return_rounded

; The function ASN.
fn_asn:
        jsr real_operand
        jsr arcsine
        jmp return_rounded

; The function ACS.
fn_acs:
        jsr real_operand
        jsr arcsine
        jsr complement_angle
        jmp return_rounded

; Rounds fa and returns it as the value. If it is within TIDY_UNITS of a number with only two bytes
; of mantissa it becomes that number, as the difference is no more than the rounding of the
; argument may cause: so SIN RAD 30 is a half, and 216^(1/3) is 6.
return_tidied:
        jsr round
        lda fa+3
        clc
        adc #TIDY_UNITS
        tax
        lda fa+2
        adc #0
        bne @done
        cpx #2 * TIDY_UNITS + 1
        bcs @done
        lda fa+2
        sta fa+3
        sta fa+4
@done:
        jmp return_rounded

; Takes A = CONSTANT(name). Returns it in fb. Clobbers registers and pointer.
constant_to_fb:
        clc
        adc #<constants
        ldy #>constants
        bcc @load
        iny
@load:
        jmp load_wide

; Multiplies fa by the constant A. Clobbers as multiply does, and pointer.
multiply_by_constant:
        jsr constant_to_fb
        jmp multiply

; Adds 1 to fa. Clobbers registers, fb and pointer.
add_one:
        lda #CONSTANT(one)
; Adds the constant A to fa. Clobbers registers, fb and pointer.
add_constant:
        jsr constant_to_fb
        jmp add

; Takes fa from a right angle. Clobbers registers, fb and pointer.
complement_angle:
        jsr negate
        lda #CONSTANT(half_pi)
        bne add_constant

; Sums a polynomial in fa by Horner's rule.
; Takes A = the constant for the highest power, X = the bytes from each constant back to the one
; before, Y = the highest power. Keeps int and real_b.
polynomial:
        sta term
        stx stride
        sty terms_left
        lda #<real_a
        jsr save_wide
        lda term
        jsr constant_to_fb
        jsr fb_to_fa
        ; The early terms count for little, and multiplying by four bytes is quicker.
@next:
        lda terms_left
        cmp #PRECISE_TERMS + 1
        bcc @multiply
        lda #0
        sta fa+4
@multiply:
        lda #<real_a
        jsr multiply_by_wide
        lda term
        sec
        sbc stride
        sta term
        jsr add_constant
        dec terms_left
        bne @next
        rts

; Keeps fa in real_b, and squares it. Keeps int.
save_and_square:
        lda #<real_b
        jsr save_wide
        jsr fa_to_fb
        jmp multiply

; Sums real_b * (1 + fa/3 + fa^2/5 + ...), which is part of both LN and ATN.
; Takes Y = the highest power, A = CONSTANT(inverse_odds) + WIDE_SIZE * Y. Keeps int.
odd_series:
        ldx #WIDE_SIZE
        jsr polynomial
times_argument:
        lda #<real_b
        jmp multiply_by_wide

; Turns fa into (fa - 1) / (fa + 1). Keeps int.
ratio_about_one:
        lda #<real_a
        jsr save_wide
        jsr add_one
        lda #<real_b
        jsr save_wide
        lda #<real_a
        jsr wide_to_fa
        lda #CONSTANT(one)
        jsr constant_to_fb
        jsr subtract
        lda #<real_b
        jsr wide_to_fb
        jmp divide

; Takes from fa the nearest multiple of a period, which is in two parts so that little is lost.
; Takes A = the first of three constants: 1 / period, and the parts, negated.
; Returns int = the multiple.
reduce:
        sta term
        lda #<real_a
        jsr save_wide
        lda term
        jsr multiply_by_constant
        lda #CONSTANT(one)
        jsr constant_to_fb
        dec fb_exponent
        lda fa_sign
        sta fb_sign
        jsr add
        jsr real_to_int
        jsr push_int
        jsr int_to_real
        jsr pop_int
        lda #<real_b
        jsr save_wide
        jsr @part
        lda #<real_a
        jsr save_wide
        lda #<real_b
        jsr wide_to_fa
@part:
        lda term
        clc
        adc #WIDE_SIZE
        sta term
        jsr multiply_by_constant
        jsr round
        lda #<real_a
        jsr wide_to_fb
        jmp add

; Finds the square root by Newton's method, or fails. Keeps real_b but clobbers real_c.
square_root:
        lda fa_sign
        jmi error_negative_root
        lda fa
        beq @done
        lda #<real_a
        jsr save_wide
        lda fa_exponent
        lsr
        adc #EXPONENT_BIAS / 2
        sta fa_exponent
        lda #NEWTON_STEPS
        sta terms_left
@step:
        lda #<real_c
        jsr save_wide
        lda #<real_a
        jsr wide_to_fa
        lda #<real_c
        jsr wide_to_fb
        jsr divide
        jsr add
        dec fa_exponent
        dec terms_left
        bne @step
@done:
        rts

; Finds the natural logarithm, or fails: a power of two, and the rest from 2 * atanh.
logarithm:
        lda fa_sign
        eor fa
        jpl error_log_range
        ldx #EXPONENT_BIAS
        lda fa
        cmp #ROOT_HALF
        bcs @split
        inx
@split:
        lda fa_exponent
        stx fa_exponent
        sec
        sbc fa_exponent
        sta int
        lda #0
        sbc #0
        sta int+1
        sta int+2
        sta int+3
        jsr ratio_about_one
        jsr save_and_square
        ldy #6
        lda #CONSTANT(inverse_odds) + 6 * WIDE_SIZE
        jsr odd_series
        jsr fa_to_fb
        jsr add
        lda #<real_a
        jsr save_wide
        jsr int_to_real
        lda #CONSTANT(ln_two)
        jsr multiply_by_constant
        lda #<real_a
        jsr wide_to_fb
        jmp add

; Raises e to the power fa, or fails.
exponential:
        lda fa
        cmp #EXP_LIMIT_MANTISSA
        lda fa_exponent
        sbc #EXP_LIMIT_EXPONENT
        bcc @in_range
        lda fa_sign
        jpl error_exp_range
        jmp set_zero
@in_range:
        lda #CONSTANT(doubling)
        jsr reduce
        ldy #9
        lda #CONSTANT(inverse_factorials) + 9 * WIDE_SIZE
        ldx #WIDE_SIZE
        jsr polynomial
        lda fa_exponent
        clc
        adc int
        sta fa_exponent
        lda int+1
        adc #0
        sta fa_excess
        jmp check_range

; Reads an operand, and splits it into right angles and a remainder, or fails.
; Returns the first in int and the second in real_b.
read_angle:
        jsr real_operand
        lda fa_exponent
        cmp #ANGLE_LIMIT
        jcs error_accuracy_lost
        lda #CONSTANT(quadrant)
        jsr reduce
        lda #<real_b
        jmp save_wide

; Finds the sine of int right angles plus real_b, and keeps both.
sine:
        pace 11000
        lda #<real_b
        jsr wide_to_fa
        jsr multiply
        jsr negate
        ldx #2 * WIDE_SIZE
        ldy #6
        lda int
        lsr
        bcs @cosine
        lda #CONSTANT(inverse_factorials) + 13 * WIDE_SIZE
        jsr polynomial
        jsr times_argument
        jmp @sign
@cosine:
        lda #CONSTANT(inverse_factorials) + 12 * WIDE_SIZE
        jsr polynomial
@sign:
        lda int
        and #2
        jne negate
        rts

; Finds the arcsine, as the arctangent of fa / SQR((1 + fa) * (1 - fa)), or fails.
; Clobbers real_c too.
arcsine:
        lda #<real_b
        jsr save_wide
        jsr add_one
        lda #<real_a
        jsr save_wide
        lda #<real_b
        jsr wide_to_fa
        jsr negate
        jsr add_one
        lda #<real_a
        jsr multiply_by_wide
        jsr square_root
        lda fa
        beq @upright
        jsr reciprocal
        jsr times_argument
        jmp arctangent
@upright:
        jsr complement_angle
        lda real_b+1
        and #SIGN_BIT
        sta fa_sign
        rts

; Finds the arctangent, by way of an angle of at most PI/8.
arctangent:
        asl fa_sign
        bcc @positive
        jsr @positive
        jmp negate
@positive:
        lda fa_exponent
        cmp #EXPONENT_BIAS + 1
        bcc @below_one
        jsr reciprocal
        jsr @below_one
        jmp complement_angle
@below_one:
        lda fa
        cmp #TAN_EIGHTH
        lda fa_exponent
        sbc #EXPONENT_BIAS - 1
        bcc @series
        jsr ratio_about_one
        jsr @series
        lda #CONSTANT(half_pi)
        jsr constant_to_fb
        dec fb_exponent
        jmp add
@series:
        jsr save_and_square
        jsr negate
        ldy #12
        lda #CONSTANT(inverse_odds) + 12 * WIDE_SIZE
        jmp odd_series

; A wide real: its exponent, four bytes of mantissa with the sign on top, and the fifth byte.
.macro wide exponent, mantissa, fifth
        .byte exponent
        .dbyt .hiword(mantissa), .loword(mantissa)
        .byte fifth
.endmacro

constants:
one:
inverse_factorials:
        wide $81, $00000000, $00        ; 1/0!
        wide $81, $00000000, $00        ; 1/1!
        wide $80, $00000000, $00        ; 1/2!
        wide $7E, $2AAAAAAA, $AB        ; 1/3!
        wide $7C, $2AAAAAAA, $AB        ; 1/4!
        wide $7A, $08888888, $89        ; 1/5!
        wide $77, $360B60B6, $0B        ; 1/6!
        wide $74, $500D00D0, $0D        ; 1/7!
        wide $71, $500D00D0, $0D        ; 1/8!
        wide $6E, $38EF1D2A, $B6        ; 1/9!
        wide $6B, $13F27DBB, $C5        ; 1/10!
        wide $67, $57322B3F, $AA        ; 1/11!
        wide $64, $0F76C77F, $C7        ; 1/12!
        wide $60, $3092309D, $43        ; 1/13!
inverse_odds:
        wide $81, $00000000, $00        ; 1/1
        wide $7F, $2AAAAAAA, $AB        ; 1/3
        wide $7E, $4CCCCCCC, $CD        ; 1/5
        wide $7E, $12492492, $49        ; 1/7
        wide $7D, $638E38E3, $8E        ; 1/9
        wide $7D, $3A2E8BA2, $E9        ; 1/11
        wide $7D, $1D89D89D, $8A        ; 1/13
        wide $7D, $08888888, $89        ; 1/15
        wide $7C, $70F0F0F0, $F1        ; 1/17
        wide $7C, $579435E5, $0D        ; 1/19
        wide $7C, $430C30C3, $0C        ; 1/21
        wide $7C, $321642C8, $59        ; 1/23
        wide $7C, $23D70A3D, $71        ; 1/25
half_pi:
        wide $81, $490FDAA2, $21        ; PI/2
ln_two:
        wide $80, $317217F7, $D2        ; LN 2
log_of_e:
        wide $7F, $5E5BD8A9, $37        ; LOG e
degrees_in_radian:
        wide $86, $652EE0D3, $00        ; 180/PI, to four bytes
radians_in_degree:
        wide $7B, $0EFA3512, $00        ; PI/180, cut to four bytes
quadrant:
        wide $80, $22F9836E, $4E        ; 2/PI
        wide $81, $C9100000, $00        ; -3217/2048
        wide $6F, $15777A61, $00        ; the rest, less 7E-15, so that SIN PI is as BASIC II's
doubling:
        wide $81, $38AA3B29, $5C        ; 1/LN 2
        wide $80, $B1700000, $00        ; -2839/4096
        wide $72, $85FDF473, $DE        ; 2839/4096 - LN 2
        .assert * - constants <= 256, error, "a constant is chosen by one byte"
