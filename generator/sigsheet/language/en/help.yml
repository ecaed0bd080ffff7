# --help. A command is under its name, and an option under its own or under "command --option".
sigsheet: |-
  Worksheets, a practice site and a grader for calculating with measured numbers.

  Examples:
    sigsheet demo
    sigsheet init my-course
    sigsheet assign figures-quiz --roster class.csv --out quiz-1
    sigsheet grade quiz-1 quiz-1/for-teacher/answers.xlsx --out quiz-1/results
add: |-
  Give a late student a sheet. Nobody else's sheet changes.

  Examples:
    sigsheet add quiz-1 "Ada Ampere" --class "Period 2"
    sigsheet add quiz-1 "Ben Becquerel" --make-up
adapt: |-
  Give a student large print or a shorter version.

  The sheet keeps its code and its numbers, and does not say why it differs.

  Example:
    sigsheet adapt quiz-1 "Ada Ampere" --large-print --without 5 --without 6
assign: |-
  Print a different worksheet for each student, with keys and solutions.

  SHEET is a YAML file, or the name of a ready sheet from "sigsheet list".

  Examples:
    sigsheet assign sheet.yml --roster roster.csv --spares 2 --out quiz-1
    sigsheet assign figures-quiz --variants 3 --lang pl --out kartkowka
check: |-
  Mark one typed answer against a key.

  Examples:
    sigsheet check 3.618 3.6
    sigsheet check "25 g" "0.025 kg"
demo: |-
  Do the whole job on the built-in bank: site, worksheets and grades.

  Example:
    sigsheet demo --lang pl
generate: |-
  Print problems with their solutions.

  EXERCISE is an id or a YAML file.

  Examples:
    sigsheet generate round-ties --count 3
    sigsheet generate exercises/plate-area.yml --seed 1 --json
grade: |-
  Mark answer files: CSV, TSV, xlsx, text, YAML, JSON, a folder or a zip.

  Exits with 1 if some rows or files could not be graded, and with 2 if none could.

  Examples:
    sigsheet grade quiz-1 quiz-1/for-teacher/answers.xlsx --out results
    sigsheet grade quiz-1 downloads --out results --scale A-F
init: |-
  Write a small course folder that works as it is.

  Examples:
    sigsheet init my-course
    sigsheet init fizyka --lang pl
list: |-
  Show the bank of exercises, and the ready sheets.

  Examples:
    sigsheet list
    sigsheet list --topic rounding --lang pl
progress: |-
  Show each student's marks across quizzes, and which mistakes persist or have gone.

  Name the folders of results in the order in which the quizzes were sat.

  Example:
    sigsheet progress quiz-1/results quiz-2/results --out progress
follow-up: |-
  Print a follow-up in which each student gets problems on their own mistakes.

  Each mistake has a worked example, and those who made none get harder problems. Grade it like any quiz.

  Example:
    sigsheet follow-up quiz-1/results --out follow-up-1
follow-up --seed: The same seed gives the same follow-up.
follow-up --assignment: The quiz's folder. Only results of an earlier sigsheet may need it.
follow-up --exercises: Your own exercises, if the quiz did not keep them. May be repeated.
reprint: |-
  Print an assignment again from its assignment.json. No problem changes.

  An answers.xlsx that is there already is left alone, since it may be filled in.

  Example:
    sigsheet reprint quiz-1
schema: |-
  Print a JSON Schema, for completion in an editor.

  Example:
    sigsheet schema exercise > exercise.schema.json
serve: |-
  Show the practice site on this computer, and rebuild it when an exercise is saved.

  Example:
    sigsheet serve --no-bank
site: |-
  Build the practice site, in both languages.

  --lang says which one opens first.

  Examples:
    sigsheet site
    sigsheet site --exercises exercises --rules rules.yml --out public
solve: |-
  Solve a formula, and show the steps.

  Examples:
    sigsheet solve "2.7 * 1.34"
    sigsheet solve "m / V" "m=(35.8 +- 0.1) g" "V=(4.6 +- 0.1) cm3" --unit kg/m3
validate: |-
  Try exercises over many seeds, and check sheets and rule books.

  FILE may be a folder. With none, a folder named "exercises" here is tried, or else the bank.

  Examples:
    sigsheet validate exercises/plate-area.yml
    sigsheet validate .
--roster: "The class list: CSV, xlsx or plain text."
--variants: Sheets with no names; with --roster, groups A, B, C.
--spares: Extra sheets for latecomers.
assign --out: A new folder for this assignment.
assign --seed: The same inputs and seed give the same files. Random if left out.
--overwrite: Replace an assignment that is in --out.
check --tolerance: Such as 1%, 0.02 or '1 digit'.
generate --seed: The same seed gives the same problems. Random if left out.
--count: Problems for each exercise.
grade --out: The folder for the results.
--keep: Which of a student's submissions counts. By default the last.
--scale: Turn per cent into grades.
grade --tolerance: For every question, such as 1% or '1 digit'.
--marking: New points, weights, tolerance or scale. By default, ASSIGNMENT_DIR/marking.yml.
--column: Say what a column holds, as in 'Who=name' or '#4=2a'. May be repeated.
--in-order: The answer columns are the parts in order, whatever their numbers.
--trust-codes: Mark by the code written, even if it is someone else's.
--dates: How to read a date such as 3/4/2026, where the file does not show it.
--topic: Only this topic.
--level: Only this level.
--class: The students' class.
reprint --class: Print only this class's sheets.
--student: Print only this student's sheet. May be repeated.
--make-up: A new sheet for a student who has one. Its result replaces the first.
--large-print: Print the sheet in large type.
--without: Leave this question off, and mark out of the rest. May be repeated.
--as-others: Go back to the usual type and all the questions.
reprint --out: Another folder than the assignment's own.
--exercises: Your own exercises; by default ./exercises. May be repeated.
--no-bank: Only your own exercises.
--title: The site's name.
--unit: Of the result.
--figures: Round to this many significant figures.
--places: Round to this many decimal places.
--rules: textbook, a-level, us-chemistry, gum, ptf, chemistry, classical or your own file. English takes textbook and Polish ptf, unless told.
--json: Print JSON.
--no-pdf: Leave the PDFs out.
--tab: The workbook's tab to read. May be repeated.
--encoding: Of text files that are not Unicode, such as cp1252.
--lang: The language.
--seeds: Draws in each language.
--out: The folder to write to.
--port: The port on this computer.
--version: Show the version.
--help: Show this help.
usage: "Usage:"
options: Options
commands: Commands
required: Required.
default: By default $value.
no-command: There is no command “$name”.
no-option: "No such option: $name."
missing: Missing $name.
bad-value: Invalid value for $name. It takes $wanted.
no-value: $name needs a value, or takes none.
bad-usage: There are too many arguments. Put a text with spaces in quotation marks.
whole-number: a whole number
try-help: See '$command --help'.
placeholders:
  OPTIONS: OPTIONS
  COMMAND: COMMAND
  RESULTS_DIR: RESULTS_DIR
  SHEET: SHEET
  FILE: FILE
  DIR: DIR
  ASSIGNMENT_DIR: ASSIGNMENT_DIR
  EXERCISE: EXERCISE
  NAME: NAME
  TEXT: TEXT
  HEADING: HEADING
  ROLE: ROLE
  TOPIC: TOPIC
  UNIT: UNIT
  QUANTITY: QUANTITY
  FORMULA: FORMULA
  TYPED: TYPED
  EXPECTED: EXPECTED
  INTEGER: INTEGER
--paper: In place of the sheet's own paper size.
desk: |-
  Open the teacher's desk: make, print and grade a quiz in the browser.

  The first time, it fetches about 40 MB.

  Examples:
    sigsheet desk
    sigsheet desk --out public
desk --out: Write a folder for any static host, and open nothing.
scan: |-
  Cut the answers out of scanned worksheets, and write the marking page.

  FILE is a PDF, a photograph or a folder of them. With none, the page is for marking from the paper itself. Exits with 1 if some page must be placed by hand.

  Examples:
    sigsheet scan quiz-1 copier.pdf --out quiz-1/marking
    sigsheet scan quiz-1 --out quiz-1/marking
--desk: Add the teacher's desk, under “For teachers”.
--no-engine: Fetch nothing, and leave the calculator out.
export: |-
  Write a sheet as a SCORM 1.2 package, for Moodle or Canvas.

  Its keys are in the browser, so it suits practice and homework, but not exams.

  Example:
    sigsheet export figures-quiz --to scorm --out quiz.zip
--to: The format.
export --out: The zip file to write.
export --variants: How many versions of each question it holds.
--gradebook: A gradebook that Canvas or Moodle exported. Writes gradebook.csv, for it to import.
export --seed: The same seed gives the same package.
