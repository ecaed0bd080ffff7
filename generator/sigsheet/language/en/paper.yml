sheet: Sheet
name: "Name:"
date: "Date:"
points: "Points:"
worth: $points pt
group: Group $letter
conventions: Conventions.
key: Answer key
key-note: Any equivalent unit is right, unless the question names one. A last digit that differs because a guard digit was kept is right too, and so is an uncertainty with one or two figures.
solutions: solutions
example: Worked example
answer: "Answer:"
total: "Score: $score of $out_of ($percent %)"
total-with-grade: "Score: $score of $out_of ($percent %). Grade: $grade"
columns: [No., You wrote, Expected, Verdict, Points]
underlined: In a calculation, the last significant digit is underlined.
right-answer: "Right answer:"
your-answer: "Your answer:"
see-your-paper: (see your paper)
not-marked-yet: Your teacher has not marked this answer yet.
provisional:
  one: This is provisional, as $count answer still awaits the teacher.
  other: This is provisional, as $count answers still await the teacher.
all-right: Every answer is right.
rest-right: "Right: $labels."
unit: unit
make-up: make-up
