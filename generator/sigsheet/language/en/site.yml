home: Home
home-title: Calculating with measured numbers
home-lead: How many digits should an answer have, how sure is it, and in which unit? Read a short lesson, and try at once. If you slip, you are told where.
topics: All topics
lesson: Lesson
lessons: Lessons
practise: Practise
practice: Practice
practise-this: Practise this topic
read-lesson: Read the lesson on this topic
kept-here: Mastery grows when you solve each kind of problem at the first try, with no hint. It is kept only in this browser.
review: Mixed review
review-lead: Topics come back here after some days, and so do the traps that caught you.
test: Self-test
test-lead: Ten problems on the topics that you have begun, with no hints, marked at the end. They count towards your mastery. Your answers are kept if you leave the page.
test-start: Start the test
test-again: Take another test
test-question: Problem $number of $count
test-score: "Your score: $score of $count"
you-wrote: "You wrote: $typed."
revisit: "Lesson: $topic"
reference: Reference
units: SI units
units-lead: You may answer in any of these units, by symbol or by name.
units-base: Base units
units-derived: Named derived units
units-accepted: Accepted beside the SI
units-older: Other units outside the SI
prefixes: Prefixes
prefixes-lead: "A prefix multiplies a unit by a power of ten. Its letter case matters: m is milli, and M is mega."
rules: The rules in force
rules-lead: Schools differ on these points. This site uses the following throughout.
column-symbol: Symbol
column-name: Name
column-quantity: Quantity
column-base: In base units
column-size: Size
column-factor: Factor
needs-scripts: This page needs JavaScript.
not-loaded: The problems could not be loaded. Check your connection, and try again.
your-answer: Your answer
read-as: "Read as:"
not-read: Not yet a number with a known unit.
not-read-unit: Not yet a known unit.
signs: Signs to insert
sign-power-of-ten: times a power of ten
sign-plus-minus: plus or minus (or type +-)
sign-minus: minus
sign-micro: micro (or type u)
sign-degree: degree (or type deg)
sign-ohm: ohm (or type ohm)
sign-square: squared
sign-cube: cubed
sign-power: to a power
check: Check
hint: Hint
solution: Solution
answer: "Right answer:"
underlined: An underlined digit is significant. In a calculation, only the last significant one is underlined.
try-again: Check your working.
next: Next problem
level: Level
up-to-primary: Primary only
up-to-basic: Up to basic
up-to-advanced: All levels
kind: Kind of problem
every-kind: Every kind
mastery: "Mastery: $percent %"
print: Print a worksheet
reset: Reset my progress
reset-sure: Forget all your progress in this browser?
homework-how: Enter the code of your sheet and answer the questions. Your draft is kept in this browser. Then download the answer file and send it to your teacher.
sheet-code: Sheet code
open-sheet: Open
no-such-code: There is no sheet with this code. Check each character against your worksheet.
question: Question $number
download: Download my answers
file-name: answers
downloaded: Saved as $name. Send this file to your teacher.
still-empty: "These have no answer yet:"
units-customary: Other units in common use
still-unreadable: "These cannot be read as a number with a known unit:"
download-anyway: Download anyway
name-needed: Write your name first, so that your teacher knows whose work this is.
menu: Menu
teachers: For teachers
desk: The teacher's desk
studying: What are you studying?
course-figures: Significant figures
course-figures-about: Count them, round, and keep the right digits in a calculation.
course-uncertainty: Uncertainty
course-uncertainty-about: From ± and per cent to propagation and repeated readings.
course-units: Units
course-units-about: The SI, prefixes and conversions.
course-first-steps: My first measurements
course-first-steps-about: The easiest problems, for ages 12 to 15.
course-laboratory: Advanced lab work
course-laboratory-about: Standard uncertainty, statistics, graphs and whole experiments.
course-everything: The whole school course
course-everything-about: Every topic, in order.
not-sure: Not sure? Find your place in two minutes
change-course: Study something else
placement: Where to start
placement-lead: A few quick problems. If you do not know one, leave it empty and go on.
placed: Your path leaves out what you got right. Those topics will come back for a short review.
next-step: Your next step
step-lesson: "Read: $topic"
step-practice: "Practise: $topic"
step-review: "Review: $topics"
step-test: Take the self-test
skip-topic: Skip this topic
finished: finished
topic-finished: You can move on. This topic will come back for a short review.
nothing-due: No review is due now.
comes-again: This kind of problem will come again. Solve it then at the first try, and it will count.
one-step: Show one step
back: Back
test-finish: Finish
your-turn: Your turn
another: Try another
your-progress: Your progress
save-progress: Save to a file
open-progress: Open a saved file
progress-file: sigsheet-progress
progress-opened: The saved progress was added to what is here.
not-progress: That is not a file of progress from this site. Nothing was changed.
works-offline: This site now works with no connection.
tap-digits: Tap every significant digit.
contributes: contributes $amount
add-line: Draw a line
line-how: Drag a round handle, or move it with the arrow keys.
line-handle: Line $number, handle $end
line-through: Line $number goes through $one and $other.
line-meets: It meets $count of the $total error bars.
line-slope: Its slope is $value.
glossary: Glossary
tool: Tool
search: Search
search-lead: Look through the lessons, the glossary, the tables and the problems.
search-for: Words to look for
found: "Found: $count"
calculator: Calculator
calculator-lead: A significant figures (sig fig) and error propagation calculator that shows its work. Try an example, or type your own.
calculator-formula: A number, a calculation or a formula
calculator-how: "Use + − * / ^, sqrt, log, ln or sin, and exact(2) for an exact number. Put an uncertain number in brackets, as in (35.8 +- 0.1) g. Or use letters: each gets a field for its value, and the numbers beside them are exact."
calculator-quantity: The value of $name
calculator-unit: The result's unit, if you want a certain one
calculator-figures: Significant figures
calculator-rules: Conventions
own-rules: Those of this site
by-the-rules: By the rules
calculate: Calculate
needs-value: Give a value for $name, such as 2.50 g.
needs-formula: Type a number or a formula, such as 12.52 + 3.1 or m / V.
engine-loading: Loading the calculator (about 11 MB, only the first time)…
engine-failed: The calculator could not be started. Check your connection, and reload the page.
engine-needs-host: This works only at a web address, not from a folder. “sigsheet serve” gives one.
no-engine: This site was built without its calculator.
worked-example: Worked example
labs-lead: Enter your own readings and results, and have each step checked before you hand in. What you type stays in this browser.
lab: Experiment
check-report: Check my report
checking: Checking… The first time takes a while.
paste-here: You can paste cells from a spreadsheet into the first box. See that it has kept any final zeros.
paste-too-large: "Nothing was pasted, as it does not fit. Rows here: $rows. Columns: $columns."
calculator-method: Combine uncertainties
by-worst-case: By adding (worst case)
by-quadrature: In quadrature
show-problem: The problem and its solution
guides: teachers-guide command-line
