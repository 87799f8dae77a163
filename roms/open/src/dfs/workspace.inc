; The DFS's memory.
;
; Games take over whatever they found that DFS 1.20 could spare, so the addresses matter. Loading,
; running and OSWORD &7F write only where 1.20 does, and rely only on what it relies on. Nothing in
; page zero or page &D lasts from one call to the next, except `drive`. A transfer that has begun
; uses only page zero, the stack and the NMI routine, so a file may load over all of &E00-&18FF.

; Page zero: a transfer
direction               = $A0           ; FROM_DISC or TO_DISC
sector_count            = $A2           ; sectors to move on this track
tries_left              = $A3
bytes_wanted            = $A4           ; word: bytes of those sectors that belong in memory
previous_nmi_owner      = $A6
through_tube            = $A7           ; flag

; Page zero: the variables of a * command, named in its own file. File calls leave them alone.
command_space           = $A8           ; 8 bytes

; Page zero: any call
block                   = $B0           ; word: the caller's parameter block
channel                 = $B2           ; offset of the channel in use
caller_x                = $B3
caller_a                = $B4
operation               = $B5           ; which command or call is running
scratch                 = $B6           ; word
pointer                 = $B8           ; word
gap_start               = $BA           ; word: first sector of a run of free ones
address                 = $BC           ; word: where in memory a transfer is
gap_size                = $BE           ; word
length                  = $C0           ; 3 bytes: size of a transfer or a new file
entry                   = $C3           ; offset of a catalogue entry
start_sector            = $C5           ; word: where on the disc a transfer begins
track                   = $C7
sector                  = $C8
wildcards               = $CA           ; flag: * and # in `wanted_name` are special
group_through_tube      = $CB           ; flag, for OSGBPB
drive                   = $CD           ; the drive in use, or last used
group_pointer           = $CE           ; word, for OSGBPB

stack                   = $0100
error_block             = stack
nmi_routine             = $0D00
private_pages           = $0DF0         ; first private page of each bank

; The catalogue, as it is on the disc. An entry's offset is eight times its number, and entries
; are in descending order of start sector.
catalogue               = $0E00
title_start             = catalogue
entry_name              = catalogue+$008
entry_directory         = catalogue+$00F        ; and LOCKED
title_end               = catalogue+$100
cycle_number            = catalogue+$104        ; BCD count of writes
entries_end             = catalogue+$105        ; offset after the last entry
disc_options            = catalogue+$106        ; BOOT_OPTION, and the top of the disc's size
disc_size_low           = catalogue+$107
entry_details           = catalogue+$108
entry_load              = entry_details
entry_exec              = entry_details+2
entry_length            = entry_details+4
entry_top_bits          = entry_details+6       ; two bits each: see TOP_OF_...
entry_sector            = entry_details+7

ENTRY_SIZE              = 8
MOST_ENTRIES            = 31
NAME_LENGTH             = 7
TITLE_LENGTH            = 12
TITLE_START_LENGTH      = 8
LOCKED                  = $80
BOOT_OPTION             = $30
TOP_OF_SECTOR           = $03
TOP_OF_LOAD             = $0C
TOP_OF_LENGTH           = $30
TOP_OF_EXEC             = $C0

; Scratch in page &10
wanted_name             = $1000         ; padded with spaces to 8 bytes
wanted_directory        = $1008
WANTED_SIZE             = 9
new_details             = $1010         ; 8 bytes, as in the catalogue: a file about to be made
kept_pattern            = $1018         ; WANTED_SIZE bytes: *COPY's own wanted name
copy_space              = $1028         ; 16 bytes, named in copy.s
listed                  = $1038         ; 31 flags: entries that *CAT has printed
group_block             = $1060         ; 13 bytes: OSGBPB's copy of its parameters
tube_address            = $1072         ; 4 bytes, as the Tube host wants them
address_high            = tube_address+2        ; word: the top half of `address`

; What is known about the drives
catalogue_drive         = $1082         ; whose catalogue is in memory, or NO_DRIVE
selected_drive          = $1083         ; the one that the controller was last set up for
units_homed             = $1085         ; a bit for each unit whose head has been found

; The lasting state: one page, which moves to the private page when another ROM wants this memory
state                   = $10C0
open_channels           = $10C0         ; a bit for each, from the top
quiet                   = $10C6         ; flag: *OPT 1,0
enable_count            = $10C7         ; not negative in the command after *ENABLE
signature_1             = $10C8         ; these two show that the state is ours and whole
signature_2             = $10D3
default_directory       = $10C9
default_drive           = $10CA
library_directory       = $10CB
library_drive           = $10CC
tube_absent             = $10D6         ; flag
command_tail            = $10D9         ; word: what followed the name in the last *RUN
busy_handle             = $10DD         ; the handle in OSBGET or OSBPUT, else 0

; Channels. Each has a block, at 32 times its number from here, and a page of buffer.
channels                = $1100
channel_name            = channels+$00  ; name and directory, as in the catalogue
channel_start           = channels+$0E  ; word: the file's first sector
channel_pointer         = channels+$10  ; 3 bytes
channel_page            = channels+$13  ; its buffer
channel_extent          = channels+$14  ; 3 bytes
channel_flags           = channels+$17
channel_room            = channels+$19  ; word: sectors that the catalogue gives the file
channel_buffered        = channels+$1C  ; word: which sector of the file is in the buffer
channel_drive           = channels+$1F

CHANNEL_SIZE            = 32
CHANNEL_COUNT           = 5
FIRST_CHANNEL           = CHANNEL_SIZE
LAST_CHANNEL            = CHANNEL_COUNT*CHANNEL_SIZE
FIRST_HANDLE            = $11
FIRST_BUFFER_PAGE       = $12
SHARED_END_PAGE         = FIRST_BUFFER_PAGE+CHANNEL_COUNT
PRIVATE_PAGE_COUNT      = 2             ; the state's refuge, and *BUILD's line

; channel_flags
BUFFER_FILLED           = $80
BUFFER_CHANGED          = $40
EXTENT_CHANGED          = $20
END_REPORTED            = $10
INPUT_ONLY              = $01
