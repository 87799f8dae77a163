; The filing system control vector: *OPT, *RUN and the rest.

.include "dfs.inc"

.export dfs_control

OPTION_MESSAGES         = 1
OPTION_BOOT             = 4

.code

; FSCV.
; In: A = reason, X and Y as that needs
dfs_control:
        cmp     #REASON_COUNT
        bcs     @unknown
        stx     operation
        asl     a
        tax
        lda     reasons+1,x
        pha
        lda     reasons,x
        pha
        ldx     operation
@unknown:
        rts

; *OPT X,Y
; Keeps: X, Y
set_option:
        cpx     #OPTION_BOOT
        beq     set_boot_option
        cpx     #OPTION_MESSAGES+1
        bcs     @bad
        lda     #TRUE
        cpy     #0
        beq     @set
        lda     #0
@set:
        sta     quiet
        rts
@bad:
        jmp     fail_bad_option

; In: Y = option.  Keeps: X, Y
set_boot_option:
        push_xy
        asl     a
        asl     a
        asl     a
        asl     a
        pha
        jsr     use_default_drive
        jsr     read_catalogue
        pla
        eor     disc_options
        and     #BOOT_OPTION
        eor     disc_options
        sta     disc_options
        jsr     write_catalogue
        pull_xy
        rts

; A command that the operating system and the other ROMs did not know.
; In: XY = its text
unknown_command:
        jsr     point_at_text
        jsr     try_filing_command
        bcc     run_text
        rts

; *RUN and */
; In: XY = the file's name
run_file:
        jsr     point_at_text

; Runs the file named at os_text, from the current directory or else the library.
run_text:
        ldy     #0
        jsr     parse_file_name
        jsr     note_command_tail
        jsr     find_file
        bcs     @found
        lda     library_directory
        sta     wanted_directory
        lda     library_drive
        jsr     use_drive
        ldy     #0
        jsr     parse_name
        jsr     find_file
        bcs     @found
        jmp     fail_bad_command
@found:
        ; The file may load over the catalogue, so what is needed afterwards goes on the stack.
        lda     entry_exec,y
        pha
        lda     entry_exec+1,y
        pha
        jsr     get_exec_high
        pha
        lda     command_tail
        sec
        sbc     os_text
        pha
        jsr     use_load_address
        jsr     load_entry
        pla
        tay
        pla
        jsr     widen_high_bits
        sta     scratch
        stx     scratch+1
        pla
        sta     address+1
        pla
        sta     address
        jsr     run_if_across_tube
        lda     #FILE_FOUND
        ldx     #$FF
        sec
        jmp     (address)

; Records where a program's arguments are, for OSARGS.
; In: Y = offset from os_text after its name
note_command_tail:
        jsr     skip_spaces
        tya
        clc
        adc     os_text
        sta     command_tail
        lda     os_text+1
        adc     #0
        sta     command_tail+1
        rts

; *CAT
; In: XY = the rest of the line
catalogue_command:
        jsr     point_at_text
        jsr     parse_optional_drive
        jmp     list_catalogue

; Another filing system is taking over.
; Keeps: X, Y
shut_down:
        push_xy
        lda     #BYTE_CLOSE_STREAMS
        jsr     OSBYTE
        pull_xy
        rts

; Out: X = lowest handle, Y = highest
handle_range:
        ldx     #FIRST_HANDLE
        ldy     #FIRST_HANDLE+CHANNEL_COUNT-1
        rts

; A * command is about to be obeyed, so *ENABLE wears off a little.
; Keeps: X, Y
count_command:
        bit     enable_count
        bmi     @done
        dec     enable_count
@done:
        rts

.rodata

reasons:
        .word   set_option-1
        .word   test_end_of_file-1
        .word   run_file-1
        .word   unknown_command-1
        .word   run_file-1
        .word   catalogue_command-1
        .word   shut_down-1
        .word   handle_range-1
        .word   count_command-1
REASON_COUNT            = <((*-reasons)/2)
