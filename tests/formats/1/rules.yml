format: 1
base: ptf
ties: half-even
