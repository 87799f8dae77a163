; An entry in the table of instructions, after two bytes of name
ENTRY_OPCODE            = 2             ; the lowest, which each form adds to
ENTRY_FORMS             = 3
ENTRY_SIZE              = 4

; The forms that an instruction has besides a plain address
IMMEDIATE               = $01
ACCUMULATOR             = $02
INDIRECT                = $04           ; (zp,X), (zp),Y and address,Y, as LDA has
BY_X                    = $08
BY_Y                    = $10
SHORT_INDEX             = $20           ; only page zero can be indexed
EITHER_CASE             = $40           ; the index register may be a small letter
; Or else it is one of these
SPECIAL                 = $80
IMPLIED                 = SPECIAL + 0
RELATIVE                = SPECIAL + 1
JUMP                    = SPECIAL + 2
SUBROUTINE              = SPECIAL + 3
OPTION                  = SPECIAL + 4
EQUATE                  = SPECIAL + 5
