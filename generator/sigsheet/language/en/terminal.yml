and-more: … and $count more.
bad-given: “$text” is not a new NAME=QUANTITY. Give each name once, and put it in quotes, as in "m=35.8 g".
too-many-problems: That is more problems than the limit of $limit. Lower --count.
init-exists: This file is there already, so nothing was written. Choose a new folder.
not-a-demo: This folder holds a real assignment. Choose another with --out.
port-in-use: Port $port cannot be used ($cause). Choose another with --port.
ready-sheets: "Ready sheets, for “sigsheet assign NAME”:"
drawing: Drawing problems
validating: Trying exercises
typesetting: Typesetting
marking: Marking
valid: "No faults. Files checked: $count."
site-done: The site is ready. Open $page
serving: Open $address in a browser. Press Ctrl+C to stop.
rebuilt: The site was rebuilt.
assigned: "Sheets: $sheets. Students on the roster: $students. Seed: $seed."
marking-from: Marking is changed by $file.
graded: "Graded: $count. Mean: $mean %."
missing: "Missing: $count ($names)."
excused: "Excused: $count ($names)."
replaced: "Replaced by another submission: $count. See $file."
unplaced: "NOT GRADED, rows or submissions that need you: $count. See $file."
damaged: "NOT GRADED, files that could not be read: $count. See $file."
to-review: "Answers to review: $count. Fill in “score” in $file, and grade again."
open-report: Open $report. The grades are in $grades.
init-done: |-
  The course folder is ready. To print a class set:
    cd $folder
    sigsheet assign sheet.yml --roster roster.csv --out quiz-1
assigned-pdf: |-
  Print:     $worksheets
  Homework:  $homework
  Keep:      $teacher (key, solutions, and a grid to type answers in)
  To grade:  sigsheet grade $folder $grid --out $results
assigned-no-pdf: |-
  Homework:  $homework
  Keep:      $teacher (key, and a grid to type answers in)
  For PDFs:  sigsheet reprint $folder
demo-done: |-

  The roster and the answers are made up. Open these:
    Practice site   $site
    Worksheets      $worksheets
    Homework page   $homework
    Key, solutions  $teacher
    Class report    $report
    Feedback slips  $feedback
sample: "$id, for example: $text → $answers"
valid-with-warnings: "Files checked: $count. They can be used, but read the warnings above first."
level-primary: primary
level-basic: basic
level-advanced: advanced
desk-done: The desk is in $folder. Put that folder on any static host with https.
scanning: Reading pages
scanned: "Open $page, mark, and save the marks. Then run: sigsheet grade $folder THAT-FILE --out results. Every page is listed in $list."
no-runtime: So the desk and the site's calculator were skipped. All the rest works without them.
demo-desk: To open the teacher's desk, run “sigsheet desk”.
exported: Upload $file to your course as a SCORM package. Its keys are in the browser, so do not use it for an exam.
gradebook-done: Import $file into your platform's gradebook.
assumed: "Assumed: $sentence"
sheet-of: "$name: sheet $code"
print-some: "Print: $file"
adapt-how: Say what to change, with --large-print or --without. To take both back, give --as-others alone.
