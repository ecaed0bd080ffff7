columns: "Columns: $columns."
role-name: “$heading” as the name
role-first: “$heading” as the first name
role-last: “$heading” as the surname
role-id: “$heading” as the id
role-email: “$heading” as the e-mail
role-sheet: “$heading” as the sheet code
role-group: “$heading” as the group
role-class: “$heading” as the class
role-time: “$heading” as the time
role-question: “$heading” as the question
role-answer: “$heading” as the answer
role-questions: questions $labels
bad-column-option: "“$text” does not name a column and its role. Write HEADING=ROLE, where the role is a question such as 2a, or one of: $roles."
two-columns: The columns “$first” and “$second” mean the same. Say what the second is, as in --column "#$number=ignore".
unknown-column: "The column “$heading” is no question of this assignment, which has: $labels. Is the file for another one? If not, add --column \"#$number=QUESTION\", --column \"#$number=ignore\" or --in-order."
not-in-order: "--in-order needs a column for each of the $parts answers, but there are $found. Name them with --column."
no-student-column: "No column says who answered. The headings are: $headings. Head one “student” or “sheet”, or add --column \"HEADING=name\"."
no-answer-columns: "No answers were found. The headings are: $headings. Head the columns “student, question, answer” or “student, 1, 2a, …”, or add --column \"HEADING=2a\"."
no-answers: "No answers were found. Give “answers” with an entry for each question, as in 1: \"3.6 g\"."
bad-json: This is not valid JSON ($cause). Ask the student to download the file again.
empty-file: The file is empty. Ask for it again.
empty-folder: There are no files in here. Check the name.
zip-in-zip: Archives are nested past the limit of two. Unpack this one first.
nothing-graded: No answer was found in these files. Check that the answers are filled in and saved.
lacks-columns: "There is no column for: $labels. Unless another file has them, they count as blank."
lost-zeros: No answer ends in a decimal zero, though $count keys do. A spreadsheet has probably dropped the zeros. Grade the original export or the .xlsx file.
split-row: This row has more cells than the heading, probably because of a decimal comma. Put such a number in quotes, as in "3,6".
split-answer: A comma cut this answer in two, so it goes to review. Put it in quotes, as in "3,6".
unknown-question: “$label” is no question of this assignment. Correct it.
unknown-line: This line is not a numbered answer. Write it like “2a) 3.6 g”.
answered-twice: Question $label is answered twice, so it goes to review.
ignored-title: A title above the heading.
ignored-heading: The heading again.
ignored-empty: A row with no answers, or of an absent student.
replaced: Replaced by another submission from $who ($file:$line). --keep chooses first, last or best.
other-assignment: These answers are for another assignment. Grade them with that one's folder.
foreign-code: $code is a sheet code of another assignment. Grade this with that one's folder.
bad-code: “$code” is not a sheet code. Correct it from the student's worksheet or key.csv.
conflict: "These point to different students or sheets: $who. Correct the wrong one."
namesakes: Several students are called $who. Add the sheet code or the id.
someone-elses: $who gave the code $code, which is someone else's; theirs is $own. Correct it, or add --trust-codes if sheets were swapped.
not-on-roster: “$who” is not on the roster. Correct the name.
no-code: There is no sheet code for $who, and the assignment has no roster. Add the code.
nobody: Nothing says whose answers these are. Add a name or a sheet code.
review-heading: The first row must name the columns student, question and score. Restore it, or delete the file to start the review again.
review-range: The score “$score” is not a number of points from 0 to $most. Write one such as 0.5.
review-no-match: This row fits no one student and question, so it is kept but not applied. Check the name, sheet and question.
review-outdated: The answer has changed since this was scored, so the row is kept but not applied. Empty its “check” cell to apply it anyway.
ignored-not-a-student: A row that is no student's.
scores: "This file holds scores, not answers, so it was not graded. Export the answers: in Moodle the “Responses” report, in Canvas the “Student Analysis”, and in a form its responses."
own-files: "Left out as sigsheet's own files: $names. To grade one, name it by itself."
other-names: "Names that differ from the roster's, and whose work they were taken for ($count): $pairs."
look-alike: "These names look alike, and were graded as different students: $names. If they are one, spell the name one way and grade again."
maybe-another: “$who” may be $student, who has other work here. Write the name as on the roster, or give the right name and code.
unfinished: $who never finished the attempt. It was graded as it stands.
dates-unclear: "CHECK: the dates of $who's attempts ($times) can be read day first or month first, and that changes their order. This row was taken. Settle it with --dates day-first or --dates month-first."
times-unreadable: "CHECK: the times of $who's attempts cannot be read ($times), so the order of the rows decided, and this row was taken. Remove the rows that should not count, or use --keep best."
times-missing: Not all of $who's submissions have a time, so the order of the files and rows decided, and this row was taken.
nearly-all-wrong: "CHECK: nearly every answer in this file is wrong. Is it for this assignment, and is each column the right question?"
review-copy: "This file was not read. Scores count only in review.csv or review.xlsx: save it under one of those names."
review-twice: This answer has another score in an earlier row, or in the other review file. This one counts. Remove the one that you do not mean.
review-saved: "CHECK: this file was saved while the grading ran. It is as you saved it, but its newest scores are not counted. Grade again."
left-blank: "CHECK: this submission from $who counts, but it leaves blank what another answered: $labels. If it was only a correction, copy those answers into it."
other-sheet: "CHECK: the answers of $who fit the sheet $code better than their own. If they worked that sheet, add its code to their answers."
review-no-answers: This student's answers are not in the files that were graded, so the row is kept but not applied. Name all the answer files in one command.
graded-before: "CHECK: these students had grades here, and are now missing: $names. Only the files that you name count, so name the earlier ones too."
not-sealed: These marks were not made on this assignment's marking page, so they were not counted. Grade them with their own assignment.
marks-damaged: This file of marks is damaged. Save it from the marking page again.
no-files: Name the answer files to grade, after the assignment.
moved: "CHECK: $what"
moved-mark: "  $who, question $label, “$typed”: was $old, is now $new."
moved-more: "  And $count more, in $file."
moved-keep: To keep an earlier mark, add a row with its student, question and score to $review, and grade again. The whole list is in $file. Delete that file once you accept the new marks.
moved-still:
  one: $count mark from an earlier grading is still listed here for you to check. Delete this file once you accept it.
  other: $count marks from an earlier grading are still listed here for you to check. Delete this file once you accept them.
unfit-student: A decision about $who is not applied, because no paper has that name and sheet now.
unfit-namesakes: A decision about $who is not applied, because several students have that name. Give it again with the right student's sheet.
unfit-question: A decision about question $label is not applied, because this quiz has no such question.
unfit-part: A decision about $who is not applied, because their sheet has no question $label.
unfit-changed: Your score for $who in question $label is not applied, because the answer has changed since you gave it.
unfit-no-answers: Your score for $who in question $label is not applied, because their answers are not among those graded.
unfit-range: Your score “$score” for $who in question $label is not applied, because it is not a number of points from 0 to $most.
unfit-sheet: The paper of $who is not changed, because this quiz has no sheet or group “$code”.
unfit-taken: The paper of $who is not given to $name, who has a paper already. Delete or rename that one first.
deleted: You deleted this paper of $who.
share-kept: You gave $who $score out of $then in question $label. The points have changed since, so that now counts as $new out of $now.
place-paper: Marked on paper
place-grid: Typed answers
gradebook-excused: "Excused from this quiz, and written as EX: $names."
gradebook-excuse-by-hand: "Excused from this quiz, so no points are given. Excuse them on the platform too: $names."
gradebook-scaled: "Marked out of fewer points, which are scaled to the column's $points: $names."
gradebook-rulings: "The points allow for your decisions on questions ($rulings)."
excused-with-work: "Excused from the quiz, so the work that they handed in does not count: $names. To count it, remove the excuse from marking.yml."
excused-with-work-at-desk: "Excused from the quiz, so the work that they handed in does not count: $names. To count it, press “Change” beside the name and take the excuse back."
