; The errors. Jump to one to raise it. Each message is ended by the BRK of the next.

        .include "basic.inc"
        .export error_no_room, error_line_space, error_silly, error_stop, error_out_of_range
        .export error_byte, error_index, error_mistake, error_missing_comma, error_type_mismatch
        .export error_no_fn, error_dollar_range, error_missing_quote, error_bad_dim
        .export error_dim_space, error_not_local, error_no_proc, error_array, error_subscript
        .export error_syntax, error_escape, error_division_by_zero, error_string_too_long
        .export error_too_big, error_negative_root, error_log_range, error_accuracy_lost
        .export error_exp_range, error_bad_mode, error_no_such_variable, error_missing_bracket
        .export error_bad_hex, error_no_such_routine, error_bad_call, error_arguments
        .export error_no_for, error_cannot_match_for, error_for_variable, error_too_many_fors
        .export error_no_to, error_too_many_gosubs, error_no_gosub, error_on_syntax
        .export error_on_range, error_no_such_line, error_out_of_data, error_no_repeat
        .export error_too_many_repeats, error_missing_hash

.macro raise number, message
        brk
        .byte number, message
.endmacro

error_no_room:
        raise 0, "No room"
error_line_space:
        raise 0, "LINE space"
error_silly:
        raise 0, "Silly"
error_stop:
        raise 0, "STOP"
error_out_of_range:
        raise 1, "Out of range"
error_byte:
        raise 2, "Byte"
error_index:
        raise 3, "Index"
error_mistake:
        raise 4, "Mistake"
error_missing_comma:
        raise 5, "Missing ,"
error_type_mismatch:
        raise 6, "Type mismatch"
error_no_fn:
        raise 7, "No FN"
error_dollar_range:
        raise 8, "$ range"
error_missing_quote:
        raise 9, {"Missing ", QUOTE}
error_bad_dim:
        raise 10, "Bad DIM"
error_dim_space:
        raise 11, "DIM space"
error_not_local:
        raise 12, "Not LOCAL"
error_no_proc:
        raise 13, "No PROC"
error_array:
        raise 14, "Array"
error_subscript:
        raise 15, "Subscript"
error_syntax:
        raise 16, "Syntax error"
error_escape:
        raise 17, "Escape"
error_division_by_zero:
        raise 18, "Division by zero"
error_string_too_long:
        raise 19, "String too long"
error_too_big:
        raise 20, "Too big"
error_negative_root:
        raise 21, "-ve root"
error_log_range:
        raise 22, "Log range"
error_accuracy_lost:
        raise 23, "Accuracy lost"
error_exp_range:
        raise 24, "Exp range"
error_bad_mode:
        raise 25, "Bad MODE"
error_no_such_variable:
        raise 26, "No such variable"
error_missing_bracket:
        raise 27, "Missing )"
error_bad_hex:
        raise 28, "Bad HEX"
error_no_such_routine:
        raise 29, "No such FN/PROC"
error_bad_call:
        raise 30, "Bad call"
error_arguments:
        raise 31, "Arguments"
error_no_for:
        raise 32, "No FOR"
error_cannot_match_for:
        raise 33, "Can't Match FOR"
error_for_variable:
        raise 34, "FOR variable"
error_too_many_fors:
        raise 35, "Too many FORs"
error_no_to:
        raise 36, "No TO"
error_too_many_gosubs:
        raise 37, "Too many GOSUBs"
error_no_gosub:
        raise 38, "No GOSUB"
error_on_syntax:
        raise 39, "ON syntax"
error_on_range:
        raise 40, "ON range"
error_no_such_line:
        raise 41, "No such line"
error_out_of_data:
        raise 42, "Out of DATA"
error_no_repeat:
        raise 43, "No REPEAT"
error_too_many_repeats:
        raise 44, "Too many REPEATs"
error_missing_hash:
        raise 45, "Missing #"
        .byte 0
