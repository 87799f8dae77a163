; The tables of * commands: recognising them, *HELP, and the "Syntax" error.

.include "dfs.inc"

.export service_command, service_help, try_filing_command, require_argument, print_rom_title

ERROR_SYNTAX            = 220
END_OF_TABLE            = 0

; A command is its text, which is its name and then its syntax, and its routine. The routine is
; given (os_text),Y = its arguments.
COMMAND_TEXT            = 0
COMMAND_ROUTINE         = 2
COMMAND_SIZE            = 4

.code

; Service call 4: the commands that work under any filing system.
; In: (os_text),Y = the command.  Out: carry set if it was obeyed
service_command:
        ldx     #utility_commands-commands
        jsr     find_command
        bcs     obey_command
        ldx     #unlisted_commands-commands
        bne     try_table

; In: (os_text),Y = the command.  Out: carry set if it was obeyed
try_filing_command:
        ldx     #filing_commands-commands
try_table:
        jsr     find_command
        bcs     obey_command
        rts

; In: X = command, (os_text),Y = its arguments.  Out: carry set
obey_command:
        stx     operation
        jsr     @call
        sec
        rts
@call:
        jump_by commands+COMMAND_ROUTINE

; Looks a word up. It may be cut short with a full stop, and no letter may follow it.
; In: X = a table's first command, (os_text),Y = the word.
; Out: carry set, X = command and Y after the word; or carry clear and Y kept
find_command:
        jsr     skip_spaces
        sty     scratch
@next_command:
        lda     commands+COMMAND_TEXT+1,x
        beq     @unknown
        sta     pointer+1
        ; The command's text is offset so that one Y indexes both strings.
        lda     commands+COMMAND_TEXT,x
        sec
        sbc     scratch
        sta     pointer
        bcs     @compare
        dec     pointer+1
@compare:
        lda     (pointer),y
        cmp     #' '+1
        lda     (os_text),y
        bcc     @name_ended
        cmp     #'.'
        beq     @abbreviated
        jsr     to_upper_case
        cmp     (pointer),y
        bne     @differs
        iny
        bne     @compare
@name_ended:
        jsr     test_letter
        bcs     @differs
        dey
@abbreviated:
        iny
        sec
        rts
@differs:
        ldy     scratch
        jsr     next_command
        bne     @next_command
@unknown:
        clc
        rts

; In: X = command.  Out: X = the next, zero flag clear.  Keeps: Y
next_command:
        .repeat COMMAND_SIZE
        inx
        .endrepeat
        rts

; Moves to the running command's next argument, or raises "Syntax" if there is none.
; In and out: Y = offset from os_text
require_argument:
        jsr     skip_spaces
        cmp     #CR
        beq     @missing
        rts
@missing:
        jsr     begin_error
        .byte   ERROR_SYNTAX, "Syntax: ", 0
        ldy     operation
        lda     commands+COMMAND_TEXT,y
        sta     pointer
        lda     commands+COMMAND_TEXT+1,y
        sta     pointer+1
        jmp     raise_with_text

; Service call 9.
; In: (os_text),Y = the topics.  Out: carry clear
service_help:
        jsr     skip_spaces
        cmp     #CR
        bne     @next_word
        ldx     #help_topics-commands
        jsr     list_table
        clc
        rts
@next_word:
        ldx     #help_topics-commands
        jsr     find_command
        bcc     @skip_word
        tya
        pha
        jsr     obey_command
        pla
        tay
        bcs     @any_more
@skip_word:
        lda     (os_text),y
        cmp     #' '
        beq     @any_more
        cmp     #CR
        beq     @any_more
        iny
        bne     @skip_word
@any_more:
        jsr     skip_spaces
        cmp     #CR
        bne     @next_word
        clc
        rts

help_dfs:
        ldx     #filing_commands-commands
        jmp     list_table

help_utilities:
        ldx     #utility_commands-commands

; In: X = a table's first command
list_table:
        jsr     print_newline
        jsr     print_rom_title
        jsr     print_space
        lda     #<rom_version
        ldy     #>rom_version
        jsr     print_string
@next:
        jsr     print_newline
        ldy     commands+COMMAND_TEXT+1,x
        beq     @done
        print   "  "
        lda     commands+COMMAND_TEXT,x
        jsr     print_string
        jsr     next_command
        bne     @next
@done:
        rts

; Keeps: X
print_rom_title:
        lda     #<rom_title
        ldy     #>rom_title
        jmp     print_string

.macro  command text, routine
        .local  string
        .word   string, routine-1
    .pushseg
    .code
string:
        .byte   text, 0
    .popseg
.endmacro

.rodata

commands:
filing_commands:
        command "ACCESS <afsp> (L)", star_access
        command "BACKUP <source> <dest.>", star_backup
        command "COMPACT (<drive>)", star_compact
        command "COPY <source> <dest.> <afsp>", star_copy
        command "DELETE <fsp>", star_delete
        command "DESTROY <afsp>", star_destroy
        command "DIR (<dir>)", star_dir
        command "DRIVE <drive>", star_drive
        command "ENABLE", star_enable
        command "INFO <afsp>", star_info
        command "LIB (<dir>)", star_lib
        command "RENAME <old fsp> <new fsp>", star_rename
        command "TITLE <title>", star_title
        command "WIPE <afsp>", star_wipe
        .word   END_OF_TABLE

utility_commands:
        command "BUILD <fsp>", star_build
        command "DISC", select_dfs
        command "DUMP <fsp>", star_dump
        command "LIST <fsp>", star_list
        command "TYPE <fsp>", star_type
        .word   END_OF_TABLE

unlisted_commands:
        command "DISK", select_dfs
        .word   END_OF_TABLE

help_topics:
        command "DFS", help_dfs
        command "UTILS", help_utilities
        .word   END_OF_TABLE
