title: marking
not-a-scan: This is not a whole PDF, JPEG, PNG or TIFF. On an iPhone, share the photographs as JPEG (“Most Compatible”).
too-many-pages: There are more than $limit pages. Scan them in several piles.
status-placed: Placed
status-blank: Blank
status-needs-name: Needs a name
status-doubled: Scanned twice
status-unreadable: Codes not read
status-other-assignment: From another assignment
status-other-printing: From a printing that is not known here
status-damaged: Could not be opened
status-missing: Missing
by-question: By question
by-student: By student
by-pages: Pages
right-and-next: Right, or next
rest-right: Mark the rest right
keys-typing: "Or type what was written, and Enter: the key's unit is added for you. If the student wrote no unit, end with a space."
offer-right: "Enter: right"
offer-blank: "Enter: blank"
what-was-written: what was written
writing: The student's writing
right: Right
wrong: Wrong
blank: Blank
whole-page: Whole page
question: Question
no-cut-out: "This answer was not found on the scan: open the pages"
close: Close
undo: Undo
screen-right: Mark the rest on screen right
rest-as-key: Mark the rest right
left: "Not yet looked at: $count"
all-marked: All are marked.
save: Save the marks
file-name: marks
restore: Go on from saved marks
restored: "Marks added from the file: $count."
restored-left: "Marks that differ in the file, and stay as you have them here: $count."
prefer-file: Use the file's instead
not-these-marks: That is not a file of this assignment's marks.
about-new-paper: "For a sheet that was printed with no name:"
new-name: A student's name
add-paper: Add a paper
whose: Whose is it?
name-line: The name as it was written
in-file: $file, page $number.
place: Use this page
skip: Leave it out
skipped: Left out.
has-one: $name has this page already. Tell namesakes apart, or leave one page out.
placed: "Pages that were placed by their codes, or are blank: $count of $total."
missing-page: "$name: page $number is missing."
offer-typing: Type what was written
half: Half the points
points: Points
points-up-to: Points (at most $most)
give: Give
points-range: Type a number from 0 to $most.
score: $score of $most
automatic: Go back to the automatic mark
own-key: "From this student's readings the key is:"
sent: "The answer from a file: $text"
name-and-question: $name, question $label
being-marked: Marking…
known-in-grading: Kept. Its mark is worked out in grading.
scored-in-file: Kept. Points in marking.yml may count in its place, so its mark is known only after grading.
see-results: "Kept. The results have no mark under this name and sheet. It may have been deleted: look under “Results” and “Answer files”."
as-grade-gives: These are the marks that “sigsheet grade” gives for the saved file, with marking.yml as it was when this page was made. Other answer files, options of the command and scores in review.csv can change them.
pages-to-place: $count to place
pages-lacking: $count missing
to-write: "Write on $name's paper ($details): $total"
previous-total: "The previous paper, not this one: $name ($details) has $total."
excused: $name ($details) is excused from this quiz, so marks on this paper do not count. You can change that under “Results”.
is-excused: excused
sheet-code: sheet $code
make-up: make-up
first-paper: first paper
to-write-soon: "$name ($details): the total to write appears here once this paper is all marked."
paper-total: "Whole paper: $total"
total: $score / $most
total-and-grade: $score / $most, grade $grade
alike-heading: The same answer from $count students
alike: "Your decision counts for all of them: $names."
names-and-more: $names and $count more
