# yaml-language-server: $schema=schemas/rules.json
#
# Your school's conventions: a rule book to start from, and what you do differently.
base: textbook
ties: half-up                # half-even rounds an exact 5 to the even digit
ambiguous_zeros: accepted    # partial takes marks off 1200 written for 1.20 × 10³
propagation: quadrature      # or worst-case, finite-difference
