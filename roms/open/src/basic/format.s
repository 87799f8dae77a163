; Writing numbers, in hexadecimal or in the formats of @%.

        .include "basic.inc"
        .export fn_str, format_hex, hex_digit, format_decimal

STYLE_GENERAL           = 0
STYLE_EXPONENT          = 1
STYLE_FIXED             = 2
MOST_DIGITS             = 10
EXPONENT_WIDTH          = 4             ; of "E-10", which STYLE_EXPONENT pads to
DIGIT_EXPONENT          = EXPONENT_BIAS + 4 ; at which the top four bits are the units
TEN                     = $A0           ; the top byte of ten's mantissa, and of five's

power                   = locals        ; of ten, signed
style                   = locals + 1
places                  = locals + 2
digits                  = name_start    ; still to be written
before_point            = name_size

; The function STR$, which heeds @% only if its top byte is set.
fn_str:
        lda #'~'
        jsr accept
        php
        jsr operand
        plp
        beq format_hex
        lda format_for_str
        bne format_decimal
        lda #STYLE_GENERAL
        ldx #MOST_DIGITS
        bne format_as

; Converts the value to hexadecimal.
; Returns the value, a string. Clobbers everything.
format_hex:
        jsr need_int
        lda #0
        sta length
        ldx #INT_SIZE - 1
@byte:
        lda int,x
        lsr
        lsr
        lsr
        lsr
        jsr @digit
        lda int,x
        jsr @digit
        dex
        bpl @byte
        lda length
        bne @done
        lda #'0'
        jsr append
@done:
        jmp return_string
@digit:
        and #$0F
        bne @significant
        ldy length
        bne @significant
        rts
@significant:
        jsr hex_digit
        jmp append

; Returns A = the character for the hexadecimal digit in A.
hex_digit:
        cmp #10
        bcc @decimal
        adc #'A' - '9' - 2
@decimal:
        adc #'0'
        rts

; Converts the value to decimal, as @% asks.
; Returns the value, a string. Clobbers everything.
format_decimal:
        lda format_style
        cmp #STYLE_FIXED + 1
        bcc @styled
        lda #STYLE_GENERAL
@styled:
        ldx format_digits
        cpx #MOST_DIGITS + 1
        bcs @most
        cpx #0
        bne format_as
        cmp #STYLE_FIXED
        beq format_as
@most:
        ldx #MOST_DIGITS
; The same, given A = the style and X = the digits, or for STYLE_FIXED the decimal places.
format_as:
        sta style
        stx places
        jsr need_real
        lda #0
        sta length
        sta power
        asl fa_sign
        bcc @positive
        lda #'-'
        jsr append
@positive:
        jsr round_to_digits
        lda #DIGIT_EXPONENT
        sec
        sbc fa_exponent
        ldx #USE_FA
        jsr shift_right
        jsr place_point
        jsr write_digits
        lda style
        bne @exponent
@trim:
        dec length
        ldy length
        lda string_buffer,y
        cmp #'0'
        beq @trim
        cmp #'.'
        beq @exponent
        inc length
@exponent:
        lda style
        and #STYLE_EXPONENT
        ora power
        beq @done
        jsr write_exponent
@done:
        jmp return_string

; Scales fa to between 1 and 10, and adds half of the last digit to be written.
; Takes style and places. Returns power and digits, and STYLE_GENERAL if the number is too long
; for STYLE_FIXED. Clobbers registers, fb, pointer and real_a.
round_to_digits:
        lda fa
        beq @zero
@small:
        lda fa_exponent
        cmp #EXPONENT_BIAS + 1
        bcs @large
        jsr times_ten
        dec power
        jmp @small
@large:
        jsr reaches_ten
        bcc @scaled
        jsr tenth
        inc power
        jmp @small
@scaled:
        lda places
        ldx style
        cpx #STYLE_FIXED
        bne @counted
        adc power
        bmi @zero
        cmp #MOST_DIGITS + 1
        bcc @counted
        lda #STYLE_GENERAL
        sta style
        lda #MOST_DIGITS
        sta places
@counted:
        sta digits
        sta temp
        lda #<real_a
        jsr save_wide
        jsr clear_mantissa
        lda #TEN
        sta fa
        lda #DIGIT_EXPONENT - 1
        sta fa_exponent
@half:
        dec temp
        bmi @add
        jsr tenth
        jmp @half
@add:
        lda #<real_a
        jsr wide_to_fb
        jsr add
        jsr reaches_ten
        bcc @done
        jsr set_one
        inc power
        jmp @scaled
@zero:
        jsr set_zero
        ldx style
        cpx #STYLE_FIXED
        bne @plain
        lda #<-1
@plain:
        sta power
        lda places
        sta digits
        lda #DIGIT_EXPONENT
        sta fa_exponent
@done:
        rts

; Returns C set if fa is ten or more. Clobbers A.
reaches_ten:
        lda fa
        cmp #TEN
        lda fa_exponent
        sbc #DIGIT_EXPONENT
        rts

; Decides where the point goes, and writes any zeros that come before the digits.
; Returns before_point, and power = 0 unless an exponent is needed. Clobbers registers.
place_point:
        ldx #1
        lda style
        cmp #STYLE_EXPONENT
        beq @done
        ldy power
        bmi @fraction
        cpy digits
        bcs @done
        iny
        tya
        tax
        lda #0
        sta power
        beq @done
@fraction:
        cmp #STYLE_FIXED
        beq @zeros
        iny
        bne @done
@zeros:
        lda #'0'
        jsr append
        lda #'.'
@next:
        jsr append
        lda #'0'
        inc power
        bne @next
        dex
@done:
        stx before_point
        rts

; Writes the digits of fa, and the point among them. Clobbers registers, fa and fb.
write_digits:
        dec digits
        bmi @done
        lda fa
        lsr
        lsr
        lsr
        lsr
        ora #'0'
        jsr append
        lda fa
        and #$0F
        sta fa
        lda #0
        jsr shift_in_digit
        dec before_point
        bne write_digits
        lda #'.'
        jsr append
        jmp write_digits
@done:
        rts

; Writes E and the power of ten. Clobbers registers and temp.
write_exponent:
        lda length
        clc
        adc #EXPONENT_WIDTH
        sta temp
        lda #'E'
        jsr append
        lda power
        bpl @size
        lda #'-'
        jsr append
        lda #0
        sec
        sbc power
@size:
        ldx #'0' - 1
        sec
@tens:
        inx
        sbc #10
        bcs @tens
        adc #'0' + 10
        cpx #'0'
        beq @units
        pha
        txa
        jsr append
        pla
@units:
        jsr append
        lda style
        beq @done
        lda #' '
        ldx length
        cpx temp
        bcc @units
@done:
        rts
