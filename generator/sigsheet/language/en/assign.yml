empty-roster: The roster has no students. Write one name on each line.
no-name: This row has no name. Fill it in, or remove the row.
code-page: "The file is not in UTF-8, so it was read as $page, which gives: $names. If that is wrong, name the encoding, as in --encoding cp1250."
too-many-sheets: That is more sheets than the limit of $limit. Split the class, or use groups with --variants.
too-many-questions: The sheet has more questions than the limit of $limit. Lower the counts.
too-many-problems: Sheets times questions is more than the limit of $limit. Use fewer of either.
bad-scale: "A scale is 1-6, A-F, or each grade with its own least per cent, one of them 0: {pass: 50, fail: 0}."
exercise-or-topic: A question names either an “exercise”, or a “topic” and “level” to pick from.
none-at-level: "This topic has no exercise at that level. Its levels are: $levels."
unknown-sheet: "There is no sheet “$name”. Give a .yml file, or one of: $known."
roster-or-variants: "Say who the sheets are for: --roster FILE, or --variants N for sheets with no names."
exists: This folder holds an assignment, whose sheets may be in students' hands. Choose another --out, or add --overwrite. To print it again, use “sigsheet reprint”.
no-assignment: There is no assignment.json here. Give the folder that “sigsheet assign” wrote.
damaged: This assignment file is damaged. Restore it from a copy, or run “sigsheet assign” again with the same files, --seed and version of sigsheet.
missing-glyph: The fonts lack $signs, which will print as a box in “$name”. Spell it with Latin, Greek or Cyrillic letters.
unshaped: The fonts cannot join the letters of “$name” properly. Check it in the PDF, or spell it with Latin, Greek or Cyrillic letters.
no-heading: "No column is headed as the name, so the names were read as: $names. If that is wrong, head their column “name”."
damaged-names: "These names hold a sign that could not be read: $names. Correct them in the file."
packed-needs-out: This is a saved file, not a folder. Say where to write with --out.
class-heading: Class
id-heading: ID
email-heading: E-mail
needs-folder: Only an assignment's folder can be changed. Unpack a saved file first, or open it at the desk.
nobody-named: Give the name of at least one student.
bad-name: A student needs a name. Neither it nor the class may be longer than $limit characters.
already-there: $name has a sheet already. Reprint it, or ask for a make-up to give them a new one. If this is another student, add their class or an initial.
no-such-student: No student of this assignment is called “$name”.
which-student: "“$name” fits several students: $students. Give the class, the id or the sheet's code."
no-such-class: "This assignment has no class “$name”. Its classes are: $known."
no-such-question: There is no question $number. The sheet has questions 1 to $last.
nothing-left: That would leave no question on the sheet. Keep at least one, or excuse the student.
late-from-group: $name joins group $group, which was the smallest.
late-from-bank: This assignment does not hold its own exercises, so the sheet for $name was drawn from the same exercises in the bank, with the same points and tolerances. Look it over before you hand it out.
late-from-spare: No new numbers can be drawn for this assignment, so $name gets the spare sheet $code. Do not give that spare to anyone else.
late-from-copy: No new numbers can be drawn for this assignment and it has no free spare, so $name gets a copy of an existing sheet, under the new code $code.
late-in-no-class: $name is in none of this assignment's classes, since no class was given.
grid-left-alone: "This grid was left as it is, since adding to it could spoil your changes. Add these rows yourself: $rows."
make-up-counts: The result of $who is that of the make-up, sheet $code.
replaced-by-make-up: The make-up of $who replaces this work.
make-up-needs-code: Work of $who has no sheet code, so it was marked as their first sheet, $first. If it is the make-up, add the code $code to it.
changed-meanwhile: Something else changed this assignment at the same time, so nothing was done. Try again.
