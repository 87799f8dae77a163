; What the cassette and ROM filing systems share. Page three is as the Advanced User Guide has it.

.include "mos.inc"

; Page zero
block_address   = $B0           ; word: where the block's data goes to or comes from
block_wanted    = $B4           ; word
block_due       = $B6           ; word: what should pass next in a search; negative for any
last_fault      = $B8           ; the offset of its message, or 0
line_started    = $BA           ; bit 7: the cursor is after a name
tape_mode       = $BB           ; the options in force, as the top half of tape_options has them
block_offset    = $BC
block_is_kept   = $BD           ; bit 7
checksum        = $BE           ; word
heard_carrier   = $C0           ; bit 7: and no byte since
header_is_bad   = $C1           ; not zero
block_phase     = $C2
tape_purpose    = $C3
usable_handles  = $C4
leader_length   = $C7           ; in tenths of a second
file_parameters = $C8           ; word: OSFILE's block
bytes_to_save   = $CC           ; word
rom_file_bank   = $F5           ; 15 less the bank that is being read

input_size      = $02EA         ; word: of the block in input_buffer
input_flags     = $02EC
input_last_byte = $02ED
output_header   = $0380
output_offset   = $039D
input_offset    = $039E
input_name      = $03A7
header          = $03B2
name_wanted     = $03D2
input_next_block = $03DD        ; word
latest_flags    = $03DF
output_buffer   = $0900
input_buffer    = $0A00

; A block's header
NAME_LIMIT      = 10
HEADER_LOAD     = 12
HEADER_EXEC     = 16
HEADER_NUMBER   = 20
HEADER_LENGTH   = 22
HEADER_FLAGS    = 24
HEADER_NEXT_FILE = 25           ; only in a ROM
HEADER_CHECKSUM = 29
HEADER_SIZE     = 31
SYNC_BYTE       = '*'
LOCKED_BLOCK    = $01
LAST_BLOCK      = $80

; block_phase: what the next byte is
PHASE_SYNC      = 0
PHASE_NAME      = 1
PHASE_FIELDS    = 2
PHASE_DATA      = 3
PHASE_CHECKSUM  = 4             ; and the next
PHASE_DONE      = 6

; tape_mode
SHOW_MESSAGES   = $80
LONG_MESSAGES   = $40
RETRY_ON_FAULT  = $20
STOP_ON_FAULT   = $10

; tape_purpose
OWN_ADDRESS     = $80           ; the file says where it goes
RUNNING         = $40
CATALOGUING     = $08

; tape_status
INPUT_OPEN      = $01
OUTPUT_OPEN     = $02
AT_END          = $40
END_REPORTED    = $80

; serial_timeout
TAPE_HAS_ACIA   = 1

; Prints one of the messages of tape_messages.s, if messages are on. Clobbers A and X.
.macro announce message
        ldx #<message
        jsr print_if_wanted
.endmacro
