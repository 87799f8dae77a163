; SOUND and ENVELOPE. A channel is known throughout by the number of its buffer, 4 to 7, in X.

.include "mos.inc"
.export make_sound, ring_bell, define_envelope, reset_sound, stop_channel, run_sound

; Four bytes each, one for each channel.
channel_active  = sound_workspace + 0
level           = sound_workspace + 4       ; 0 to 127
phase           = sound_workspace + 8
envelope        = sound_workspace + 12      ; offset in `envelopes`, or NO_ENVELOPE
duration        = sound_workspace + 16      ; twentieths of a second left
duration_ticks  = sound_workspace + 20
step_ticks      = sound_workspace + 24
next_section    = sound_workspace + 28
section_steps   = sound_workspace + 32
note_pitch      = sound_workspace + 36
pitch_offset    = sound_workspace + 40
sounding_pitch  = sound_workspace + 44
in_chord        = sound_workspace + 48
flushed         = buffer_idle               ; bit 7: the note is to end at the next tick
; One byte each.
chord_missing   = sound_workspace + 56      ; channels still to arrive, or NO_CHORD
chord_starting  = sound_workspace + 59      ; they had all arrived by the start of this tick
scratch         = sound_workspace + 57
target          = sound_workspace + 58

; An envelope, as it is stored
STEP_LENGTH     = 0             ; bit 7: the pitch sections do not repeat
PITCH_STEPS     = 1
SECTION_LENGTHS = 4
LEVEL_STEPS     = 7
LEVEL_TARGETS   = 11
ENVELOPE_USED   = 13
ENVELOPE_SIZE   = 16
SECTIONS        = 3

; phase
ATTACK          = 0
SUSTAIN         = 2
RELEASE         = 3
FINISHED        = 4

; The first of a note's three bytes in the queue
NOTE_SYNC       = $03
NOTE_HOLD       = $04
NOTE_LEVEL      = $78           ; or the envelope, when bit 7 is clear

; OSWORD 7's block
BLOCK_FLAGS     = 1
BLOCK_LOUDNESS  = 2
BLOCK_PITCH     = 4
BLOCK_DURATION  = 6
CHANNEL_BITS    = $03
FLUSH_BITS      = $F0
HOLD_BIT        = $10
FOREIGN_CHANNELS = $20
SPEECH_CHANNEL  = $FF

TOP_OF_STEP     = 7             ; a plain note has the highest of its volume's eight levels
NO_ENVELOPE     = $FF
NO_CHORD        = $FF
FOR_EVER        = $FF
TICKS_PER_UNIT  = 5
LAST_CHANNEL    = SOUND_BUFFER + 3
PITCHES_PER_OCTAVE = 48

; The SN76489
CHIP_VOLUME     = $10
CHIP_SILENT     = $0F
CHIP_LOW_BITS   = $0F
ALL_OUTPUTS     = $FF

.segment "SOUND"

; OSWORD 7: queues a note.
; In: os_block.  Clobbers: A, X, Y.
make_sound:
        ldy #BLOCK_FLAGS
        lda (os_block),y
        cmp #FOREIGN_CHANNELS
        bcc @ours
        cmp #SPEECH_CHANNEL
        beq @done
        ldx #SERVICE_OSWORD
        jmp issue_service
@ours:
        cmp #HOLD_BIT
        and #NOTE_SYNC
        bcc @flags
        ora #NOTE_HOLD
@flags:
        sta os_temp
        ldy #BLOCK_DURATION
        lda (os_block),y
        pha
        ldy #BLOCK_PITCH
        lda (os_block),y
        pha
        ldy #BLOCK_LOUDNESS
        lda (os_block),y
        sec
        sbc #1
        asl
        asl
        asl
        ora os_temp
        pha
        ldy #0
        lda (os_block),y
        tay
        jsr channel_buffer
        tya
        and #FLUSH_BITS
        beq queue_note
        jsr purge_buffer
        lda #TOP_BIT
        sta flushed,x
        jmp queue_note
@done:
        rts

; VDU 7
; Clobbers: A, X, Y.
ring_bell:
        php
        sei
        jsr @queue
        plp
        rts
@queue:
        lda bell_duration
        pha
        lda bell_pitch
        pha
        lda bell_loudness
        pha
        lda bell_channel
        jsr channel_buffer

; Queues the note whose three bytes are on the stack, waiting for room unless ESCAPE is pressed.
; In: X = the channel, interrupts off.  Clobbers: A, Y.
queue_note:
        pla
        jsr insert_when_possible
        pla
        bcs @escaped
        jsr call_insv           ; the buffer holds a whole number of notes, so there is room
        pla
        jsr call_insv
        lda #TOP_BIT
        sta channel_active,x
        rts
@escaped:
        pla
        rts

; Finds a channel's buffer.
; In: A = the channel.  Out: X.  Clobbers: A.
channel_buffer:
        and #CHANNEL_BITS
        ora #SOUND_BUFFER
        tax
        rts

; OSWORD 8: stores an envelope.
; In: os_block.  Clobbers: A, X, Y.
define_envelope:
        ldy #0
        lda (os_block),y
        sec
        sbc #1
        asl
        asl
        asl
        asl
        tax
@byte:
        iny
        lda #0
        cpy #ENVELOPE_USED + 1
        bcs @store
        lda (os_block),y
@store:
        sta envelopes,x
        inx
        cpy #ENVELOPE_SIZE
        bne @byte
        rts

; Silences all four channels at reset.
; Clobbers: A, X, Y.
reset_sound:
        ldx #LAST_CHANNEL
@channel:
        jsr stop_channel
        lda #0
        sta flushed,x
        dex
        cpx #SOUND_BUFFER
        bcs @channel
        rts

; Silences a channel and leaves it idle.
; In: X = the channel.  Clobbers: A, Y.
stop_channel:
        jsr abandon_note
        sta channel_active,x
        jsr silence
        lda #0
        jmp send_pitch

; Makes a channel ready for its next note at once. Any chord has to gather again.
; In: X = the channel.  Out: A = 0.
abandon_note:
        lda #NO_CHORD
        sta chord_missing
        lda #0
        sta duration,x
.repeat 4, channel
        sta in_chord + SOUND_BUFFER + channel
.endrepeat
        rts

; Runs the channels for a hundredth of a second. Other interrupts are let in meanwhile.
; Clobbers: A, X, Y.
run_sound:
        lda channel_active + SOUND_BUFFER
        ora channel_active + SOUND_BUFFER + 1
        ora channel_active + SOUND_BUFFER + 2
        ora channel_active + SOUND_BUFFER + 3
        beq @done
        bit sound_is_free
        bpl @done
        inc sound_is_free
        cli
        lda #0
        sta chord_starting
        lda chord_missing
        bne @channels
        dec chord_missing
        inc chord_starting
@channels:
        ldx #LAST_CHANNEL
@channel:
        lda channel_active,x
        beq @next
        jsr run_channel
@next:
        dex
        cpx #SOUND_BUFFER
        bcs @channel
        sei
        dec sound_is_free
@done:
        rts

; Times a channel's note and steps its envelope.
; In: X = the channel.  Clobbers: A, Y.
run_channel:
        lda flushed,x
        bpl @time
        jsr abandon_note
        sta flushed,x
@time:
        lda duration,x
        bne @playing
        jsr next_note
        lda duration,x
        beq @ended
@playing:
        cmp #FOR_EVER
        beq @envelope
        dec duration_ticks,x
        bne @envelope
        lda #TICKS_PER_UNIT
        sta duration_ticks,x
        dec duration,x
        bne @envelope
@ended:
        jsr next_note
@envelope:
        ldy envelope,x
        cpy #NO_ENVELOPE
        beq @done
        lda step_ticks,x
        beq @step
        dec step_ticks,x
        bne @done
@step:
        lda envelopes + STEP_LENGTH,y
        and #<~TOP_BIT
        sta step_ticks,x
        jsr step_level
        jmp step_pitch
@done:
        rts

; Lets a channel's note die away, and starts the next if there is one and it may start.
; In: X = the channel.  Clobbers: A, Y.
next_note:
        lda phase,x
        cmp #FINISHED
        beq @look
        lda #RELEASE
        sta phase,x
@look:
        jsr examine_buffer
        bcs @empty
        and #NOTE_SYNC
        beq start_note
        ldy in_chord,x
        beq @join
        lda chord_starting
        bne start_note
        beq end_plain_note
@join:
        ldy chord_missing
        beq end_plain_note
        bmi @missing
        dey
        tya
@missing:
        sta chord_missing
        inc in_chord,x
        bne end_plain_note
@empty:
        lda phase,x
        cmp #FINISHED
        bne end_plain_note
        lda #0
        sta channel_active,x

; Ends a note that has no envelope to end it.
; In: X = the channel.  Clobbers: A, Y.
end_plain_note:
        ldy envelope,x
        iny
        .assert NO_ENVELOPE = $FF, error
        bne @done
        lda phase,x
        cmp #FINISHED
        bne silence
@done:
        rts

; Ends a channel's note abruptly.
; In: X = the channel.  Clobbers: A, Y.
silence:
        lda #FINISHED
        sta phase,x
        lda #0
        jmp send_level

; Takes a note from a channel's queue and starts it.
; In: X = the channel.  Clobbers: A, Y.
start_note:
        lda #0
        sta in_chord,x
        php
        sei
        jsr take_from_buffer
        sty scratch
        jsr take_from_buffer
        sty target
        jsr take_from_buffer
        plp
        tya
        sta duration,x
        lda scratch
        and #NOTE_HOLD
        bne end_plain_note
        sta step_ticks,x
        sta next_section,x
        sta section_steps,x
        sta pitch_offset,x
        .assert ATTACK = 0, error
        sta phase,x
        lda #TICKS_PER_UNIT
        sta duration_ticks,x
        lda scratch
        asl
        and #NOTE_LEVEL << 1
        bcc @envelope
        lsr
        eor #NOTE_LEVEL | TOP_OF_STEP
        jsr send_level
        lda #NO_ENVELOPE
@envelope:
        sta envelope,x
        lda target
        sta note_pitch,x
        jmp change_pitch

; Moves a channel's level one step towards the target of its phase.
; In: X = the channel.  Clobbers: A, Y.
step_level:
        lda phase,x
        cmp #FINISHED
        beq @done
        adc envelope,x
        tay
        lda phase,x
        cmp #SUSTAIN
        lda #0
        bcs @aim
        lda envelopes + LEVEL_TARGETS,y
@aim:
        sta target
        inc target              ; a target of 126 is the very top
        lda envelopes + LEVEL_STEPS,y
        beq @still
        bmi @falling
        clc
        adc level,x
        cmp target
        bcc @moved
        bcs @reached
@falling:
        clc
        adc level,x
        bcc @reached
        bcs @compare
@still:
        lda level,x
@compare:
        cmp target
        bcs @moved
@reached:
        inc phase,x
        lda target
@moved:
        tay
        eor level,x
        and #NOTE_LEVEL
        php
        tya
        sta level,x
        plp
        bne send_level
@done:
        rts

; Sets a channel's level, and the chip's volume to match.
; In: A = the level, X = the channel.  Clobbers: A, Y.
send_level:
        sta level,x
        ldy sound_muted
        beq @audible
        lda #0
@audible:
        lsr
        lsr
        lsr
        and #CHIP_SILENT
        eor #CHIP_SILENT | CHIP_VOLUME
        ora chip_registers - SOUND_BUFFER,x

; Writes a byte to the sound chip, which needs eight microseconds to take it.
; In: A = the byte.  Clobbers: A, Y.
write_sound_chip:
        php
        sei
        ldy #ALL_OUTPUTS
        sty SYSTEM_DDRA
        sta SLOW_BUS
        lda #LATCH_SOUND
        sta SYSTEM_ORB
        jsr do_nothing
        lda #LATCH_SOUND | LATCH_HIGH
        sta SYSTEM_ORB
        jsr do_nothing
        plp
        rts

; Moves a channel's pitch one step through the three sections of its envelope.
; In: X = the channel.  Clobbers: A, Y.
step_pitch:
        lda section_steps,x
        bne @step
        lda next_section,x
        cmp #SECTIONS
        bcc @start_section
        ldy envelope,x
        lda envelopes + STEP_LENGTH,y
        bmi @done
        lda #0
        sta next_section,x
        sta pitch_offset,x
        clc
@start_section:
        inc next_section,x
        adc envelope,x
        tay
        lda envelopes + SECTION_LENGTHS,y
        sta section_steps,x
        beq @done
@step:
        dec section_steps,x
        lda next_section,x
        clc
        adc envelope,x
        tay
        lda envelopes + PITCH_STEPS - 1,y
        clc
        adc pitch_offset,x
        sta pitch_offset,x
        clc
        adc note_pitch,x
        jmp change_pitch
@done:
        rts

; Sets a channel's pitch if it differs. Writing to the noise channel would restart its pattern.
; In: A = the pitch, X = the channel.  Clobbers: A, Y.
change_pitch:
        cmp sounding_pitch,x
        bne send_pitch
        rts

; Sets a channel's pitch.
; In: A = the pitch, X = the channel.  Clobbers: A, Y.
send_pitch:
        @period = os_temp
        sta sounding_pitch,x
        cpx #SOUND_BUFFER
        bne @tone
        and #CHIP_LOW_BITS
        ora chip_registers
        jmp write_sound_chip
@tone:
        php
        sei
        ldy #$FF
        sec
@octave:
        iny
        sbc #PITCHES_PER_OCTAVE
        bcs @octave
        sty @period+1
        tay
        lda periods_low + PITCHES_PER_OCTAVE - $100,y
        sta @period
        lda periods_high + PITCHES_PER_OCTAVE - $100,y
        ldy @period+1
        beq @detune
@halve:
        lsr
        ror @period
        dey
        bne @halve
@detune:
        ; Channels 2 and 3 are a little flat, so that notes in unison do not cancel.
        sta @period+1
        txa
        sec
        sbc #SOUND_BUFFER + 1
        clc
        adc @period
        sta @period
        bcc @send
        inc @period+1
@send:
        and #CHIP_LOW_BITS
        ora chip_registers - SOUND_BUFFER,x
        jsr write_sound_chip
        lda @period
.repeat 4
        lsr @period+1
        ror
.endrepeat
        jsr write_sound_chip
        plp
        rts

; The chip numbers its channels the other way round.
chip_registers:
        .byte $E0, $C0, $A0, $80

; The lowest octave in quarter semitones from B, as the chip's periods are measured under 1.20.
.linecont +
.define PERIODS \
        1008, 994, 980, 966, 951, 938, 925, 912, 898, 886, 874, 862, \
        847, 835, 823, 811, 800, 789, 778, 767, 755, 745, 735, 725, \
        712, 702, 692, 682, 672, 663, 654, 645, 635, 626, 617, 608, \
        599, 591, 583, 575, 565, 557, 549, 541, 534, 527, 520, 513
.linecont -
periods_low:
        .lobytes PERIODS
periods_high:
        .hibytes PERIODS
