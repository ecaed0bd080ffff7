name: teacher's desk
needs-host: The desk needs JavaScript, and an address that starts with http. If you opened it as a file, run “sigsheet desk”.
fetching: Fetching the desk's runtime (about 40 MB, only this once)…
not-fetched: The desk's runtime could not be fetched ($cause). Check the connection, and the settings of pip and npm.
wrong-hash: The download of $name is not the expected file, so it was not used. Try again, or check your package mirror.
no-fonts: "The installed Typst lacks these fonts: $names. Install sigsheet again."
nothing-to-open: There is no assignment in that. Choose a file that the desk saved, or a folder that holds assignment.json.
menu: Main menu
menu-make: Make
menu-write: Write
menu-classes: Classes
menu-grade: Grade
private: Everything happens in this browser. No name or answer leaves your computer.
licences: Licences
loading: Loading sigsheet
starting: Almost ready
working: Working…
engine-failed: The desk could not be loaded. Check the connection and reload the page. Your work is kept.
crashed: Something went wrong inside sigsheet. Your work is kept; reload the page and try again. ($cause)
newer-storage: Your work here was saved by a newer desk, and is left untouched. Reload the page to get that one. Nothing that you do now is kept.
close: Close
remove: Remove
delete: Delete
all: All
none: none
make-title: A worksheet for every student
make-lead: The same questions with different numbers, and a key with worked solutions.
names-first: Tick a class or paste the names below, or choose groups with no names.
check-list-first: These names differ from a class that you have. Check them under “Students”, and save them first.
make: Make worksheets
questions: Questions
question: Exercise
count: How many
points: Points
start-from: Start from
empty-sheet: An empty sheet
own-questions: Your own choice
title: Title
untitled: Quiz
up: Move up
down: Move down
draw-again: Draw again
swap: Swap for another
swap-title: In place of “$name”
swap-for-this: Use this one
gone: An exercise that was deleted
any-from: $topic (any)
no-questions: There are no questions yet. Add some exercises.
add-exercises: Add exercises
preview: As it will print
preview-soon: The page will appear here in a moment. You can go on choosing meanwhile.
page-of: Page $number of the worksheet
other-numbers: Other numbers
other-exercises: Other exercises
enlarge: Enlarge
search: Search
topic: Topic
level: Level
sample: A sample with its solution
add-to-sheet: Add to the sheet
edit-copy: Edit a copy
on-sheet: $count on the sheet
none-found: No exercise fits. Try fewer words.
students: Students
just-groups: Groups, with no names
by-name: A sheet for each name
groups: Groups
class: Class
new-class: A new class
class-of: The class of $name
class-name: Name of the class (optional)
paste-names: Paste the names, one on each line
choose-roster: Choose a class list
roster-hint: "or drop it here: xlsx, CSV, or an export from your school's platform."
students-found:
  one: $count student
  other: $count students
sheet-count:
  one: $count sheet
  other: $count sheets
spares: Spare sheets
share-groups: Students share a few groups, in place of each having other numbers
settings: Your settings
settings-stay: They stay for every sheet that you make.
look: Look of this sheet
lang: Language of the sheet
paper: Paper
paper-a4: A4
paper-letter: US Letter
layout: Layout
layout-normal: Standard
layout-compact: Compact
layout-drill: "Drill: a) b) c)"
room: Room for working
room-none: None
room-some: Some
room-much: Plenty
type_size: Size of print
type_size-normal: Normal
type_size-large: Large
sides: Printer
sides-1: One-sided
sides-2: Two-sided
scale: Grades
no-scale: Per cent only
date: Date (optional)
instructions: Instructions (optional)
corner-codes: Small codes in the corners, for marking from a scan or photographs
conventions: Conventions
books-hint: Courses differ in how they round and write results. Under each is what it makes of the same two problems.
book-example: 2.45 rounds to $tie. A density is $result.
book-textbook: General textbook
book-a-level: A-level and IB
book-us-chemistry: US chemistry
book-gum: University laboratory (GUM)
book-ptf: Polish schools, physics
book-chemistry: Polish chemical calculation
book-classical: Classical error calculus
one-by-one: Change single rules
setting-ties: An exact 5
setting-ambiguous_zeros: Zeros at the end of a whole number
setting-propagation: Combining uncertainties
setting-uncertainty_figures: Figures of an uncertainty
setting-scale_reading: Reading a scale
setting-reading_uncertainty: Uncertainty of one reading
setting-series_uncertainty: Uncertainty of a mean
setting-slope_uncertainty: Uncertainty of a slope
own-exercises: Your own exercises
write-lead: Give the text, the quantities and a formula. The key, the solution and the likely mistakes are worked out for you.
new-exercise: New exercise
untitled-exercise: An exercise
open-yaml: Open an exercise file
open-yaml-hint: or drop it here. You can also edit a copy of any of ours, from “Add exercises”.
save-yaml: Save to a file
delete-exercise-sure: Delete the exercise “$name”? Sheets that are already made keep it.
as-form: Form
as-text: Text
yaml: The exercise as text
line: "Line $number:"
checking: Checking…
no-faults: No faults found. Check the sample's answer yourself.
has-faults: "Something needs mending: see the messages."
starter-title: A runner
starter-text: A runner covers {{ s }} in {{ t }}. Find the average speed.
starter-from: 61.0
starter-to: 99.0
text: Text
text-hint: Write {{ s }} where the quantity s should appear. It is printed with its unit, and gets its boxes below.
quantities: Quantities
quantities-hint: Each student gets a number from the range, with as many decimals as you write. Under ±, write 0.1 or 2%.
add-quantity: Add a quantity
field-symbol: Symbol
field-kind: Kind
field-from: From
field-to: To
field-value: Value
field-unit: Unit
field-uncertainty: ±
field-exact: "Exact, such as a count: it does not limit the figures"
to-find: What the student finds
answer: Answer
field-formula: Formula
formula-hint: With * / ^ and brackets, such as m * v^2 / 2 or sqrt(2 * h / g). Units convert by themselves.
field-figures: Significant figures
by-the-rules: By the rules
field-name: Its symbol
field-prompt: The question
add-part: Add a part
only-as-text: "Kept, and edited under “Text”: $names."
more-fields: A condition, or a picture
where: A condition that the numbers must meet
picture: A picture
choose-picture: Choose a picture
picture-shows: What it shows, for those who cannot see it
remove-picture: Remove the picture
may-be-cleared: Your work is kept in this browser only, and a browser may clear its storage without asking. Save what matters to a file.
only-here: Your changes are only in this browser.
no-assignments: There is nothing to grade yet.
save-file: Save to a file
open-file: Open a saved file
open-folder: Open a folder
classes: Classes
steps: Steps
tab-print: Print
tab-paper: Mark paper
tab-answers: Answer files
tab-grid: Type answers
tab-review: Doubtful answers
tab-results: Results
about-worksheets: Every sheet in one PDF, ready to print and hand out.
about-key: The answers to every sheet, for you.
about-solutions: Every problem worked step by step.
about-homework: A web page on which students answer by their sheet's code. It holds no key. Unzip it onto any site or shared drive.
download-worksheets: Download worksheets
download-key: Download key
download-solutions: Download solutions
download-homework: Download homework
download-grades: Download grades
download-slips: Download feedback slips
download-report: Download report
file-worksheets: worksheets
file-key: key
file-solutions: solutions
file-homework: homework
file-grades: grades
file-slips: feedback
file-report: report
choose-answers: Choose answer files
answers-hint: "or drop them here: the students' homework files, a spreadsheet, or an export from Google Forms, Microsoft Forms, Moodle or Canvas. In a form, ask for the name and the sheet code, and give each answer box a short-answer question named 1, 2a, 2b and so on."
files: Files
remove-file-sure: Remove $name and its answers from this assignment?
graded: "Students graded: $count."
see-results: See the results
columns-of: What the columns of $name were taken for
question-number: Question $label
role-name: Name
role-first: First name
role-last: Surname
role-id: Student id
role-email: E-mail
role-sheet: Sheet code
role-time: Time sent
role-question: Which question
role-answer: Its answer
role-ignore: Not used
role-other: About the attempt
whose: Whose work is this?
choose-student: Choose…
on-sheet-of: Not on the list; sheet $code
keep: If a student sent several
keep-usual: The last counts
keep-first: The first counts
keep-best: The best counts
dates: A date such as 3/4/2026
dates-usual: Tell from the file
dates-day-first: Day first
dates-month-first: Month first
grid-hint: Type each answer as the student wrote it, with its unit. Enter moves to the next box. For a pile of paper, “Mark paper” is quicker.
to-settle:
  one: $count answer needs you
  other: $count answers need you
all-settled: No answer is in doubt
change-mark: Change a mark
no-results: There are no marks yet. Mark the paper, add answer files, or type the answers.
mean: "Students graded: $count. Mean: $mean %."
not-graded: "Rows or files that could not be graded: $count. Settle them."
count-as-zero: "Doubtful answers, which count as 0 until you settle them: $count."
not-seen: "Answers on paper that you have not looked at, which count as 0 until then: $count."
has-notes: "More notes on the answers: $count."
change-for: Change the marking of
every-question: Every question
tolerance: Tolerance
tolerance-0: As printed
tolerance-1: 1 in the last digit
tolerance-2: 2 in the last digit
as-printed: As printed
class-report: Class report
follow-up: Make a follow-up sheet
follow-up-of: "$title: second try"
instead-replaced: Replaced by another submission from $who ($place).
instead-not-in-order: The file has $found columns of answers, but the quiz has $parts. Say below what each column is.
instead-hidden-tab: The hidden tab “$tab” was not read. If you need it, save it as a file of its own.
instead-times-unreadable: The times of $who's attempts cannot be read ($times), so the order of the rows decided, and this row was taken. Choose below which attempt counts.
instead-other-assignment: These answers are for another quiz. Add them to that one.
instead-foreign-code: $code is a sheet code of another quiz. Add these answers to that one.
instead-bad-code: “$code” is not a sheet code of this quiz.
instead-namesakes: Several students are called $who. Say whose work this is.
instead-no-code: There is no sheet code for $who. Say whose work this is.
instead-review-twice: One answer was given two different scores by hand. The later one counts.
instead-not-sealed: These marks were made for another quiz, so they were not counted.
instead-look-alike: "These names look alike, and were graded as different students: $names. If they are one, rename one of the papers."
instead-other-sheet: The answers of $who fit the sheet $code better than their own. If they worked that sheet, move their paper to it.
instead-unknown-column: The column “$heading” is no question of this assignment. Say below what it is.
instead-two-columns: The columns “$first” and “$second” were taken for the same thing. Change one below.
instead-no-student-column: No column says who answered. Say below which holds the name.
instead-no-answer-columns: No answers were found. Say below which column holds the name, and which hold the questions.
instead-someone-elses: $who gave the code $code, which is someone else's; theirs is $own.
instead-not-on-roster: “$who” is not on the class list.
instead-dates-unclear: The dates of $who's attempts ($times) can be read day first or month first, and that changes their order. Choose below how to read dates.
instead-other-tab: The tab “$tab” was not read. If you need it, save it as a file of its own.
instead-review-outdated: An answer has changed since you scored it, so your score is not applied.
choose-scans: Choose scans or photographs
scans-hint: or drop them here, in any order. With no scanner, mark from the pile of paper below.
reading-page: Reading $name, page $number of $count…
scan-too-large: $name is larger than $limit MB. Scan in grey at 200 dpi, or in several piles.
too-many-pages: An assignment can have at most $limit scanned pages.
has-doubts: "It runs, but its key may be wrong. Read this first:"
blank-backs: "Print on both sides: a blank page makes each student start a new leaf. For no blank pages, choose “One-sided” when you make the sheets."
also-in-files: Some students have answers from a file or the grid. Each is shown with its mark, and Enter leaves it as it is. To replace one, type another answer, or press = or X.
given-from: Drawn from a range
given-value: Fixed
given-measured: Student measures
field-resolution: Step
field-readings: Readings
measured-hint: "“From” and “To” are the plausible range: a reading outside it comes to you. “Step” is the finest that the instrument shows."
part-kind: What the student does
part-formula: Calculates by a formula
part-record: Records readings
part-mean: Finds a mean and its uncertainty
part-agree: Says whether a result agrees
field-record: Quantity
field-mean: Quantity
field-divide_by: Periods in one reading
field-result: Result
field-agree: Accepted value
field-want: Ask for
want-result: Value and uncertainty
want-value: The value alone
new-lab: New lab
lab-title: How fast do you walk?
lab-text: Measure the length s of a corridor. Time your walk along it, t, three times.
lab-prompt: Find your speed.
lab-resolution: 0.01
scorm-title: Or set it in Moodle or Canvas
about-scorm: A SCORM package gives each student their own numbers, marks them at once and reports the score. Its keys are in the browser, so it suits practice and homework, but not exams.
download-scorm: Download a SCORM package
gradebook-title: Into Moodle or Canvas
choose-gradebook: Choose the exported gradebook
about-gradebook: You get back a file to import, with these points in a new column. It changes no other grade.
file-gradebook: gradebook
own-sheet: Start a new sheet with it
field-guessable: "Guessable: the answer is meant to be much the same for everyone"
moved-counts: The new marks count, unless you keep an earlier one. To give any other mark, click it in the table of results.
moved-accept: Accept the new marks
moved-keep-all: Keep the earlier marks
moved-keep-one: Keep $score
moved-keep-whose: "Keep $score: $name, question $label"
instead-code-page: "Check the accents in these names: $names. If they are wrong, save the list as an Excel workbook, or paste it."
instead-empty-roster: No names were found. Write one name on each line.
instead-no-heading: "The list has no headings, so the names were read as: $names. If that is wrong, write “Name” above their column."
instead-too-many-sheets: That is more sheets than the limit of $limit. Make the quiz for fewer classes at a time, or let students share groups.
