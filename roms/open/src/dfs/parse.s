; Reading file names, directories and drives from a command line.
;
; Throughout, Y is the offset from os_text, and is moved past what was read.

.include "dfs.inc"

.export point_at_text, skip_spaces, begin_argument, read_char, to_upper_case, test_letter
.export parse_file_name, parse_name, parse_required_name, parse_required_pattern
.export parse_directory, parse_required_drive, parse_optional_drive
.export use_default_directory, use_default_drive, use_drive

.code

; In: XY = some text.  Out: os_text = it, Y = 0
point_at_text:
        stx     os_text
        sty     os_text+1
        ldy     #0
        rts

; Out: A = the first character that is not a space.  Keeps: X
skip_spaces:
        dey
@next:
        iny
        lda     (os_text),y
        cmp     #' '
        beq     @next
        rts

; Starts on an argument, which ends at a space unless it is in quotes.
; Out: zero flag set if the line has ended.  Keeps: X
begin_argument:
        clc
        jmp     GSINIT

; Out: A = the argument's next character, or carry set at its end.  Keeps: X
read_char:
        jsr     GSREAD
        bcs     @done
        and     #ASCII_MASK
        cmp     #' '
        bcc     bad_name
        cmp     #DELETE
        bcs     bad_name
@done:
        rts

bad_name:
        jmp     fail_bad_name

; Out: carry set if A is a letter.  Keeps: A, X, Y
test_letter:
        pha
        and     #<~LOWER_CASE
        sec
        sbc     #'A'
        cmp     #'Z'-'A'+1
        pla
        bcc     @letter
        clc
        rts
@letter:
        sec
        rts

; In and out: A.  Keeps: X, Y
to_upper_case:
        jsr     test_letter
        bcc     @done
        and     #<~LOWER_CASE
@done:
        rts

; Reads a command's <afsp>: a name in which * and # are wildcards.
; Out: as parse_name
parse_required_pattern:
        jsr     parse_required_name
        lda     #TRUE
        sta     wildcards
        rts

; Reads a command's <fsp>.
; Out: as parse_name
parse_required_name:
        jsr     require_argument

; Reads a name, which is in the current drive and directory unless it says otherwise.
; Out: as parse_name
parse_file_name:
        jsr     use_default_directory

; Reads a name, after any number of prefixes such as ":1." and "D.".
; Out: wanted_name; wanted_directory and drive if they were given; wildcards off
parse_name:
        lda     #0
        sta     wildcards
        jsr     begin_argument
@next_part:
        jsr     read_char
        bcs     bad_name
        cmp     #':'
        beq     @drive
        cmp     #'.'
        beq     @blank_directory
        sta     wanted_name
        ldx     #1
        jsr     read_char
        bcs     @pad
        cmp     #'.'
        bne     @store
        lda     wanted_name
        bne     @directory
@blank_directory:
        lda     #' '
@directory:
        sta     wanted_directory
        bne     @next_part
@drive:
        jsr     read_drive
        jsr     read_char
        bcs     bad_name
        cmp     #'.'
        beq     @next_part
@bad:
        jmp     fail_bad_name
@store:
        cpx     #NAME_LENGTH
        beq     @bad
        sta     wanted_name,x
        inx
        jsr     read_char
        bcc     @store
@pad:
        lda     #' '
        sta     wanted_name,x
        inx
        cpx     #NAME_LENGTH+1
        bne     @pad
        rts

; Reads the argument of *DIR or *LIB. With none at all, the drive is 0.
; Out: wanted_directory, drive
parse_directory:
        jsr     use_default_directory
        jsr     begin_argument
        bne     @next_part
        lda     #0
        beq     use_drive
@next_part:
        jsr     read_char
        bcs     @bad
        cmp     #':'
        beq     @drive
        sta     wanted_directory
        jsr     read_char
        bcc     @bad
@done:
        rts
@drive:
        jsr     read_drive
        jsr     read_char
        bcs     @done
        cmp     #'.'
        beq     @next_part
@bad:
        jmp     fail_bad_directory

; Out: drive and A = the one given, else the current one
parse_optional_drive:
        jsr     begin_argument
        beq     use_default_drive
        bne     read_drive

; Out: drive and A
parse_required_drive:
        jsr     require_argument
        jsr     begin_argument

; Reads a drive's digit, and any colons before it.
; Out: drive and A.  Keeps: X
read_drive:
        jsr     read_char
        bcs     @bad
        cmp     #':'
        beq     read_drive
        sec
        sbc     #'0'
        cmp     #DRIVE_COUNT
        bcc     use_drive
@bad:
        jmp     fail_bad_drive

; Out: wanted_directory and drive = the current ones.  Keeps: X, Y
use_default_directory:
        lda     default_directory
        sta     wanted_directory

; Out: drive and A = the current one.  Keeps: X, Y
use_default_drive:
        lda     default_drive

; In: A = drive.  Out: drive and A.  Keeps: X, Y
use_drive:
        and     #DRIVE_COUNT-1
        sta     drive
        rts
