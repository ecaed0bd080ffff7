# What a student may be studying. Each course has a name and a line in each language's site.yml.
#
# level: the hardest that its path sets. also: harder exercises that it sets all the same.
# topics: in order; without them, every topic that has an exercise of that level.
courses:
  figures:
    level: basic
    topics: [counting, rounding, sums, products, powers, mixed, logarithms]
  uncertainty:
    level: basic
    topics: [counting, rounding, reporting, errors, propagation, series, agreement]
    also: [propagate-difference, propagate-quotient]
  units:
    level: basic
    topics: [si-units, conversions, si-writing, customary-units]
  first-steps:
    level: primary
  laboratory:
    level: advanced
    topics: [reporting, errors, instruments, series, propagation, statistics, agreement, graphs, lab]
  everything:
    level: basic
    also: [propagate-difference, propagate-quotient]

# One problem of each. A right answer puts its topic aside until a review.
placement:
  course: everything
  kinds:
    - count-leading-zeros
    - round-keep-zero
    - sum-of-three
    - product-of-two
    - report-raw-result
    - relative-uncertainty
