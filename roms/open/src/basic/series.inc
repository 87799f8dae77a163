; Names one of the constants in series.s by a byte.
.define CONSTANT(name) <(name - constants)
