title: class report
summary: "Graded: $graded. Missing: $missing. Mean: $mean %. Median: $median %."
to-review:
  one: $count answer awaits review and counts as 0 until then.
  other: $count answers await review and count as 0 until then.
mistakes: What to teach again
no-mistakes: No known mistake occurs.
mistake: Mistake
students: Students
example: Example
instead-of: instead of
lesson: Lesson to revisit
distribution: Scores
distribution-note: The number of students in each range of per cent.
questions: How hard each question was
question: Question
earned: Points earned, %
map: Students and topics
map-note: Per cent of each topic's points, leaving aside answers that await review. The darker the cell, the weaker the result.
student: Student
sheet: Sheet
total: Total
grade: Grade
grades: Grades
class: Whole class
missing: missing
answers: Answers
coincidences: Answers that fit another sheet
coincidences-note: These answers are wrong for the student's own sheet and right for another, more often than chance explains. Swapped sheets or a mistyped code would do this too.
other-sheet: Right for sheet
troubles: Notes on the answer files
status-correct: correct
status-partial: partly right
status-wrong: wrong
status-blank: blank
status-review: to review
provisional: provisional
columns:
  student: student
  sheet: sheet
  score: score
  out_of: out_of
  percent: percent
  to_review: to_review
  grade: grade
  id: id
  email: email
  class: class
  note: note
status-unknown: not known
score-and-status: $score ($status)
moved: Marks to check after grading again
moved-sure:
  one: $count mark has changed since the last grading, although the answer and your decisions are the same.
  other: $count marks have changed since the last grading, although the answers and your decisions are the same.
moved-unsure:
  one: $count mark has changed since the last grading, although the answer looks the same. The earlier results cannot show whether the cause is a newer sigsheet or a change of yours, such as to the tolerance or the points.
  other: $count marks have changed since the last grading, although the answers look the same. The earlier results cannot show whether the cause is a newer sigsheet or a change of yours, such as to the tolerance or the points.
moved-not-known: Earlier marks for this work were not kept, or cannot be read. Every mark was worked out again, and a newer sigsheet may mark some answers differently, above all those that are more than a number and a unit. If you have given out grades already, compare them with these.
moved-likeliest: Start with the answers below.
moved-note: A change of yours may be the cause.
moved-answer: Answer
moved-old: Earlier mark
moved-new: Mark now
moved-more: And $count more. The whole list is in changed-marks.csv, or under Results at the desk.
moved-keep: The new marks count. To keep an earlier one, add a row with its student, question and score to review.csv and grade again, or choose it under Results at the desk.
status-dropped: dropped
status-given: given to all
status-excused: excused
part-dropped: This question was dropped, and counts for nobody.
part-given: Everyone gets full points for this question.
part-excused: The student is excused, so this question does not count.
hard-question: "Question $label: $title"
cost-of-rounding: A right value that is rounded wrongly costs $costs.
cost-of-unit: A missing unit costs $costs.
cost-in:
  one: $cost in question $labels
  other: $cost in questions $labels
cost-nothing: nothing
cost-all: all the points
cost-some: $lost out of $points
moved-keep-at-desk: The new marks count. To keep an earlier one, choose it under Results.
classes: Class by class
all-classes: All classes
no-class: No class
count-graded: Graded
count-missing: Missing
count-excused: Excused
mean: Mean, %
median: Median, %
points: Points
rulings: "Questions $rulings."
excusals: "Excused: $names."
excused-from-quiz: $name (the whole quiz)
excused-from-parts:
  one: $name (question $labels)
  other: $name (questions $labels)
slip-excused-quiz: You are excused from this quiz.
slip-rounded: The total is rounded from $exact.
slip-dropped:
  one: Question $labels was dropped, and does not count.
  other: Questions $labels were dropped, and do not count.
slip-given:
  one: Everyone gets full points for question $labels.
  other: Everyone gets full points for questions $labels.
slip-excused:
  one: You are excused from question $labels.
  other: You are excused from questions $labels.
place-row: $file, row $line
