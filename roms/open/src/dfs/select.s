; Becoming the current filing system, and starting a disc.

.include "dfs.inc"

.export service_boot, service_select, select_dfs

KEY_D                   = $32
FSC_NEW_FILING_SYSTEM   = 6
EXTENDED_ENTRIES        = $FF00         ; three bytes for each vector, as in their table
FIRST_EXTENDED          = (FILEV-USERV)/2*3

.code

; Service call 3. Takes over unless a key other than D is held.
; In: Y = 0 to start the disc.  Out: carry set if it took over
service_boot:
        tya
        pha
        lda     #BYTE_SCAN_KEYBOARD
        jsr     OSBYTE
        txa
        bmi     @ours
        cmp     #KEY_D
        beq     @swallow_key
        pla
        clc
        rts
@swallow_key:
        lda     #BYTE_SET_KEYS_PRESSED
        ldy     #0
        jsr     OSBYTE
@ours:
        jsr     print_rom_title
        print   CR, CR
        jsr     select_dfs
        pla
        bne     @done
        jsr     start_disc
@done:
        sec
        rts

; Does what drive 0's boot option asks.
start_disc:
        jsr     reset_state
        jsr     use_default_directory
        jsr     read_catalogue
        jsr     get_boot_option
        beq     @done
        tay
        ldx     boot_commands_low-1,y
        lda     boot_commands_high-1,y
        tay
        jmp     OSCLI
@done:
        rts

; Service call &12.
; In: Y = a filing system's number.  Out: carry set if it was ours
service_select:
        cpy     #FILING_SYSTEM_NUMBER
        clc
        bne     @done
        jsr     select_dfs
        sec
@done:
        rts

; *DISC
select_dfs:
        lda     #FSC_NEW_FILING_SYSTEM
        jsr     @call_old_system
        jsr     claim_vectors
        lda     #BYTE_SERVICE_CALL
        ldx     #SERVICE_VECTORS_CLAIMED
        jsr     OSBYTE
        jsr     own_workspace
        jsr     forget_catalogue
        lda     #BYTE_TUBE_PRESENT
        jsr     read_os_variable
        txa
        eor     #TRUE
        sta     tube_absent
        jmp     use_default_drive

@call_old_system:
        jmp     (FSCV)

; Points the seven filing vectors at this ROM, by way of the extended vectors.
claim_vectors:
        lda     #BYTE_EXTENDED_VECTORS
        jsr     read_os_variable
        stx     block
        sty     block+1
        ldx     #0
        ldy     #FIRST_EXTENDED
@next:
        tya
        sta     FILEV,x
        lda     #>EXTENDED_ENTRIES
        sta     FILEV+1,x
        lda     entry_points,x
        sta     (block),y
        iny
        lda     entry_points+1,x
        sta     (block),y
        iny
        lda     os_bank
        sta     (block),y
        iny
        inx
        inx
        cpx     #FSCV+2-FILEV
        bne     @next
        rts

.rodata

entry_points:
        .word   dfs_file, dfs_args, dfs_bget, dfs_bput, dfs_gbpb, dfs_find, dfs_control

boot_commands_low:
        .lobytes load_boot, run_boot, exec_boot
boot_commands_high:
        .hibytes load_boot, run_boot, exec_boot

load_boot:
        .byte   "LOAD !BOOT", CR
run_boot:
        .byte   "RUN !BOOT", CR
exec_boot:
        .byte   "EXEC !BOOT", CR
