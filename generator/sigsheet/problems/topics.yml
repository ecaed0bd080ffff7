# The topics of the bank, in the order of teaching. Their titles are in each language's topics.yml.
#
# recalled: its answers are seen or remembered, so a worksheet leaves no room for working.
# about: the mistakes that must not give the right answer, unless a question has its own `about`.
# explains: the marker's own reasons that its lesson deals with. A known mistake names its lesson
#   where it is declared.
counting: {recalled: yes, explains: [ambiguous-zeros]}
rounding: {recalled: yes}
sums: {}
products: {}
powers: {}
logarithms: {}
mixed: {}
estimates: {}
errors: {}
propagation: {about: [linear-for-quadrature, quadrature-for-linear, exponent-forgotten]}
reporting: {recalled: yes, explains: [places-differ, plus-minus-form, missing-uncertainty]}
instruments: {recalled: yes}
series: {about: [s-for-mean]}
accuracy: {}
statistics: {}
agreement: {}
graphs: {}
lab: {}
own-lab: {explains: [reading-too-coarse, reading-too-fine, too-few-readings]}
si-units: {recalled: yes, explains: [wrong-unit]}
conversions: {}
customary-units: {}
si-writing: {recalled: yes, explains: [unit-case, double-prefix, missing-unit]}
