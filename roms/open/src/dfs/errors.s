; Errors. Each is built at the bottom of the stack, where it stays in view when this ROM is not.

.include "dfs.inc"

.export raise_inline, begin_error, raise_with_text
.export fail_escape, fail_catalogue_full, fail_cannot_extend, fail_too_many_open, fail_read_only
.export fail_open, fail_locked, fail_exists, fail_disc_full, fail_fault, fail_disc_changed
.export fail_write_protected, fail_bad_option, fail_bad_name, fail_bad_drive, fail_bad_directory
.export fail_bad_attribute, fail_not_found, fail_channel, fail_end_of_file, fail_bad_command

ERROR_FAULT             = 199

.code

; These may interrupt a change to the catalogue in memory, which must then not be trusted.

fail_catalogue_full:
        jsr     forget_catalogue
        fail    190, "Cat full"
fail_open:
        jsr     forget_catalogue
        fail    194, "Open"
fail_locked:
        jsr     forget_catalogue
        fail    195, "Locked"
fail_disc_full:
        jsr     forget_catalogue
        fail    198, "Disk full"
fail_write_protected:
        jsr     forget_catalogue
        fail    201, "Disk read only"

; In: A = the driver's result, track, sector
fail_fault:
        pha
        jsr     forget_catalogue
        pla
        pha
        cmp     #RESULT_NO_SECTOR
        beq     @disc
        cmp     #RESULT_ID_CRC
        beq     @disc
        cmp     #RESULT_DATA_CRC
        beq     @disc
        jsr     begin_error
        .byte   ERROR_FAULT, "Drive", 0
        jmp     @details
@disc:
        jsr     begin_error
        .byte   ERROR_FAULT, "Disk", 0
@details:
        jsr     append_inline
        .byte   " fault ", 0
        pla
        jsr     append_hex
        jsr     append_inline
        .byte   " at ", 0
        lda     track
        jsr     append_hex
        lda     #'/'
        jsr     append_char
        lda     sector
        jsr     append_hex
        jmp     raise

; These leave it as it is.

fail_escape:
        lda     #BYTE_ACKNOWLEDGE_ESCAPE
        jsr     OSBYTE
        fail    17, "Escape"
fail_cannot_extend:
        fail    191, "Can't extend"
fail_too_many_open:
        fail    192, "Too many open"
fail_read_only:
        fail    193, "Read only"
fail_exists:
        fail    196, "Exists"
fail_disc_changed:
        fail    200, "Disk changed"
fail_bad_option:
        fail    203, "Bad option"
fail_bad_name:
        fail    204, "Bad name"
fail_bad_drive:
        fail    205, "Bad drive"
fail_bad_directory:
        fail    206, "Bad dir"
fail_bad_attribute:
        fail    207, "Bad attribute"
fail_not_found:
        fail    214, "Not found"
fail_channel:
        fail    222, "Channel"
fail_end_of_file:
        fail    223, "EOF"
fail_bad_command:
        fail    254, "Bad command"

; Raises the error whose number and message follow the call.
raise_inline:
        pla
        sta     pointer
        pla
        sta     pointer+1
        ldx     #1
        ldy     #1
        bne     finish_with_text

; Ends the error's message with a string, and raises it.
; In: X = the error's length, pointer = the string
raise_with_text:
        ldy     #0
finish_with_text:
        jsr     append_text

; In: X = the error's length
raise:
        lda     #OPCODE_BRK
        sta     error_block
        sta     error_block,x
        jsr     detach_failed_stream
        jmp     error_block

; Starts an error with the number and text that follow the call.
; Out: X = its length so far
begin_error:
        ldx     #1

; Adds the text that follows the call.
; In and out: X = the error's length
append_inline:
        pla
        sta     pointer
        pla
        sta     pointer+1
        ldy     #1
        jsr     append_text
        jmp     resume_after_text

; In: (pointer),Y = text.  Out: Y at its terminator.  In and out: X = the error's length
append_text:
        lda     (pointer),y
        beq     @done
        jsr     append_char
        iny
        bne     append_text
@done:
        rts

; In: A = byte.  In and out: X = the error's length
append_hex:
        pha
        jsr     high_digit
        jsr     append_char
        pla
        jsr     low_digit
append_char:
        sta     error_block,x
        inx
        rts

; If the *SPOOL or *EXEC file is what failed, stops the operating system using it. Otherwise
; printing the error, or reading the next command, would fail in the same way for ever.
detach_failed_stream:
        lda     busy_handle
        beq     @done
        lda     #BYTE_SPOOL_HANDLE
        jsr     @detach
        lda     #BYTE_EXEC_HANDLE
        jsr     @detach
        lda     #0
        sta     busy_handle
@done:
        rts
@detach:
        jsr     read_os_variable
        cpx     busy_handle
        bne     @done
        ldx     #0
        ldy     #0
        jmp     OSBYTE
