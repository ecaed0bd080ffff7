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
  note: note
status-typed: typed, to be marked in grading
