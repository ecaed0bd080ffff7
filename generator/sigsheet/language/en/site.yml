home: Home
home-title: Calculating with measured numbers
home-lead: How many digits should an answer have, how sure is it, and in which unit? Try a problem. If you slip, you are told where.
start: Start practising
topics: Topics
lesson: Lesson
lessons: Lessons
practise: Practise
practice: Practice
practise-this: Practise this topic
read-lesson: Read the lesson on this topic
kept-here: Mastery counts your last ten first tries in a topic. It is kept only in this browser.
review: Mixed review
review-lead: Problems from every topic. Those that gave you trouble come back more often.
test: Self-test
test-lead: Ten problems, one try each, with no hints.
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
still-empty: "Still unanswered: $labels."
units-customary: Other units in common use
