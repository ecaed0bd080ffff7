title: Results
own-scale: My school's own
edit-boundaries: Edit the grade boundaries
boundary: $grade from $least %
least: From, %
grade-in-row: Name of the grade in row $number
least-of: Least per cent for $grade
add-grade: Add a grade above $grade
remove-grade: Remove the grade $grade
grade-empty: Give this grade a name.
grade-twice: There is a grade $grade already.
least-range: Type a number from 0 to 100.
least-lowest: The lowest grade must start at 0.
least-order: This must be more than for $grade, the grade below.
boundaries-not-used: Until this is mended, the earlier boundaries count.
all-classes: All classes
class: Class
no-class: No class
classes-shown: Class to show
how-many:
  one: $part of $count student
  other: $part of $count students
example: "In question $label: “$typed” instead of “$key”."
lesson: "Lesson: $lesson"
nothing-to-reteach: No mistake stands out, and no question went badly.
none-graded: No paper has been marked here yet.
show-others: Show $count more
show-fewer: Show fewer
show-more: Show more students
shown-of: $shown of $total are shown.
find: Find a student
nobody-found: No student has such a name.
table-hint: Click a mark to change it, a heading to sort, or ⋯ under a question to drop it or give it to everyone.
total: Total to write
sort: Sort by this column
change: Change
change-student: Excuse $name, or change their paper
change-question: Drop question $label, or give it to everyone
no-paper: no paper yet
is-excused: excused
is-deleted: paper deleted
nothing-counts: no question counts
no-marks: No marks can be worked out just now. Your answers and decisions are kept. Look under “Answer files”, or take a decision back below.
counts-as-marked: This question counts as it was marked.
all-parts: For all the parts of question $label
make-dropped: Drop the question
about-dropped: It counts for nobody, and the quiz is marked out of the rest.
make-given: Give it to everyone
about-given: Everyone who handed in a paper gets its full points.
make-back: Put the question back
about-back: It counts as it was marked, with any points that you gave by hand.
now-dropped: Question $label is dropped.
now-given: Question $label is given to everyone.
now-back: Question $label counts as it was marked.
excusing: Excuse this student
excuse-from: Excuse from
whole-quiz: The whole quiz
about-excusing: What is excused does not count, and is never a 0.
excuse: Excuse
excused-quiz: $name is excused from the quiz.
excused-question: $name is excused from question $label.
take-back: Take back
now-not-excused: The excuse for $name is taken back.
this-paper: Rename, move or delete the paper
paper-name: Name on the paper
paper-sheet: Sheet that it answers
group-sheet: Group $group ($code)
about-other-sheet: Typed answers are marked again by that sheet's key. Ticks and crosses stay as you gave them, so check those.
name-empty: Type the student's name.
name-taken: $name has a paper already. Delete or rename that one first.
goes-to: $name is on the class list, and will get this paper.
keep-changes: Save the changes
delete-paper: Delete the paper
now-changed: The paper of $name is changed.
now-deleted: The paper of $name is deleted.
now-undeleted: The paper of $name is back.
now-as-handed-in: The paper of $name is as it was handed in.
paper-changed: "The paper of $name now has: $changes."
to-name: the name $name
to-class: the class $name
to-sheet: the sheet $code
put-paper-back: Put the paper back
deleted-papers: Deleted papers
decisions: Your decisions on questions and students
own-points: "Question $label has its own points: $points."
own-tolerance: Question $label has its own tolerance.
own-weights: Question $label has its own costs of mistakes.
now-as-others: That setting of question $label is taken back.
unfit: Decisions that no longer fit
now-removed: The decision is removed.
marking: "How it is marked: grades, points, and what mistakes cost"
schools-marks: Your school's marks
remembered: These are remembered for your next quiz. Earlier quizzes stay as they are.
this-quiz: Points and tolerance of this quiz
share-kept: A mark that you gave by hand keeps its share when the points change.
cost-digits: A wrong rounding costs
cost-unit: A missing unit costs
cost-nothing: Nothing
cost-less: Less than usual
cost-usual: The usual share
cost-more: More than usual
cost-other: As it was set earlier
round-points: Totals are in
round-exact: Exact points
round-half: Half points
round-whole: Whole points
