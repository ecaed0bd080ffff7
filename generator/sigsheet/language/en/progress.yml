# Progress across quizzes.
title: Progress
order: "The quizzes, from first to last: $titles."
written: Open $page. The per cents are in $table.
to-check: To check
marks: Marks, %
marks-note: An absence is left out of every mean, and never counts as 0. A star shows that some answers still await review.
student: Student
mean: Mean
mean-of: mean $percent
class-mean: Class mean
no-class: No class given
each-student: Each student
absent: absent
excused: excused
mistakes: Mistakes
mistake: Mistake
persisting: Mistakes that persist
no-mistakes: No named mistake has been made.
students:
  one: $count student
  other: $count students
state-persists: Persists
state-new: New
state-untested: Not tested since
state-gone: Gone
states-note: A mistake persists if it was made in two quizzes or more, and has not been avoided since. It is new if it was first made in the latest quiz. It has gone only if a later answer could have shown it, and did not.
now-persists: persists
now-new: new
now-untested: not tested since “$quiz”
now-gone: gone
made: × made
avoided: ✓ avoided
no-results: This is not a folder of results. Name the folder that "sigsheet grade" wrote, which holds grades.csv.
no-column: The column “$name” is missing. Put it back, or grade the quiz again.
bad-percent: The per cent of $name, “$text”, is not a number. Correct it, empty the cell, or grade the quiz again.
edited: "This file has been changed since the grading, and its per cents count for: $names."
no-assignment: The assignment of these results was not found beside them. Their marks and mistakes count, but they cannot show that a mistake has gone. Grade the quiz again to mend that.
other-assignment: The marks in $folder are not for this assignment. Name the folder that was printed for that quiz.
named-twice: This folder is named twice, and counts once.
out-of-order: “$earlier” is taken to come before “$later”. If it does not, name the folders in the order in which the quizzes were sat.
same-quiz: “$quiz” and “$other” hold marks for the same sheets, so one mistake may count twice. If they are two gradings of one quiz, leave one out.
joined: “$name” in “$quiz” is taken to be “$other” of the earlier quizzes.
joined-by-number: “$name” in “$quiz” is taken to be the earlier namesake with that number, which is right only if the class list kept its order.
namesakes: “$name” in “$quiz” has the name of an earlier student, but nothing shows that they are one person, so they are listed apart.
look-alike: “$name” in “$quiz” and the earlier “$other” are listed apart. If they are one person, give them one spelling or one id.

# A follow-up.
follow-up-of: "$title: follow-up"
instructions: Read each worked example, and then solve the problems that follow it. In a calculation, the last significant digit is underlined.
followed-up:
  one: The follow-up has $count sheet. What each student got, and why, is in $file.
  other: The follow-up has $count sheets. What each student got, and why, is in $file.
why-mistake: "own mistake: $mistake"
why-again: the answer was wrong or blank, with no named mistake
why-awaiting: the answer still awaits review
why-harder: no mistakes, so a harder exercise
why-beyond: no mistakes, so a harder exercise that combines these rules
why-further: no mistakes, and these topics have no harder exercise
why-absent: absent or excused, so the quiz's own exercise
got-mistake: "Problems on their own mistakes, with worked examples ($count): $names."
got-again: "A wrong or blank answer had no named mistake, so that exercise comes again ($count): $names."
got-awaiting: "An answer still awaits your review, so that exercise comes again ($count): $names."
got-harder: "No mistakes, so harder exercises from the same topics ($count): $names."
got-beyond: "No mistakes, so harder exercises that combine the rules of this quiz ($count): $names."
got-further: "No mistakes, but these topics have no harder exercise, so more practice in them ($count): $names."
got-absent: "Absent or excused, so the quiz's own exercises with new numbers and no examples ($count): $names."
left-over: "More went wrong than $most problems can cover, so named mistakes came first ($count): $names."
not-invited: No problem could be drawn in which “$mistake” is sure to change the answer, so the exercise in which it was made comes again.
no-example: “$exercise” has no worked example, since it cannot be shown with other numbers.
lost-exercises: The exercises of this quiz were not kept with it ($ids). Run the command in the folder that holds their files, or name that folder with --exercises.
lost-exercises-here: This quiz was made from exercises of your own that are no longer here ($ids). Add them to your exercises again, and then make the follow-up.
needs-assignment: These results come from an earlier sigsheet, and their assignment is not beside them. Name its folder with --assignment, or grade the quiz again.
holds-assignment: This folder holds an assignment already. Name a new folder for the follow-up.
stray-answers: "$name has answers under $labels, which are not on their sheet, and so were not marked. Move them to the right questions: $own."
numbers-differ: In a follow-up each student has their own problems, so one question number stands for different exercises. A decision about a number applies to all of them. The class report goes by exercise.
by-exercise: Each student had their own problems, so the rows are exercises, and not question numbers.

# The desk.
make-follow-up: Make a follow-up for each student
nothing-to-follow: A follow-up can be made once some answers have been marked.
title-of: "$name: progress"
no-such-class: This class is no longer here.
class-list: Open the class list
nothing-marked: Progress appears here once a quiz has been marked.
not-included: “$title” is left out, since its marks could not be worked out. Open that quiz to see why.
updating: Bringing the marks up to date…
whole-class: Back to the whole class
download: Download the table
