title: Your quizzes
undo: Undo
hide-notice: Hide this notice
not-kept: "This browser is not keeping your work: its storage is blocked or full. Save everything to a file before you close this window."
try-again: Try again
older-window: The desk has been updated. Close or reload its other windows and tabs, and this one will open with all your work.
help: Help

new-quiz: New quiz
no-class: Without a class
show-all: Show all ($count)
step-print: Print
step-start-marking: Mark
step-mark: "Mark: $marked of $total"
step-doubtful:
  one: $count doubtful answer
  other: $count doubtful answers
step-results: Results
more: "More: $name"
rename: Rename
quiz-name: The quiz's name
rename-hint: The worksheets keep the title that they were printed with.
save-name: Save the name
copy: Copy
delete-sure: Delete “$name” for all its classes, with its worksheets ($count), scans, answers and marks?
deleted: “$name” was deleted.

safe: Keep your work safe
file-name: sigsheet desk
save-everything: Save everything
never-saved: Your work is only in this browser. One file can hold all your classes, quizzes, marks and scans.
saved-and-changed: Everything was last saved on $when. You have made changes since.
saved-and-unchanged: Everything was last saved on $when. Nothing has changed since.
status-saved: All saved to a file
status-soon: Saving…
status-unsaved: Not saved to a file
status-stopped: Saving has stopped
autosave: Keep a file up to date
autosave-on: The desk keeps “$name” up to date by itself.
autosave-permission: The browser needs your permission to go on writing to “$name”.
autosave-changed: “$name” was changed somewhere else, so the desk has not written over it. Go on, and the two are merged.
autosave-failed: “$name” could not be written. It may have been moved, or its disk may be full or unplugged.
autosave-resume: Go on saving
autosave-stop: Stop saving to this file
persistent: This browser has promised to keep your work, unless you clear its data yourself.
not-persistent: This browser has not promised to keep your work, and may clear it without asking. Safari does so after a week without a visit. Install the desk from the browser's menu, and save to a file.
install: Install the desk
open-hint: or drop it here. It is merged with your work, and replaces nothing newer.
file-damaged: “$name” is damaged or was cut short, so nothing was taken from it. Try another copy.
file-newer: “$name” was saved by a newer desk. Reload the page to get that one.

opened: The file has been opened
undo-opening: Undo the opening
nothing-new: All that is in it was here already.
added: "Added: $things."
count-assignment:
  one: $count quiz
  other: $count quizzes
count-class:
  one: $count class
  other: $count classes
count-student:
  one: $count student
  other: $count students
count-exercise:
  one: $count exercise
  other: $count exercises
count-settings: your settings
kept-apart: Its worksheets differ from those of the quiz that is here, so it was added separately as “$name”.
classes-and-settings: Classes and settings
added-papers: "Worksheets added: $count."
added-decisions: "Marks, answers and settings added: $count."
took-newer: "Changed to the file's, which are newer: $count."
left: "Different in the file, and left as you have them here: $count ($subjects)."
left-adaptations: "Large print and shorter versions stay as you have them here for: $names."
take-left: Use the file's instead
took-left: "$name: the file's version was taken."
subject-answer: $name, question $question
subject-question: question $question
subject-page: a scanned page
subject-setting: a setting
was-deleted: You have deleted this quiz here, so it was left out.
bring-back: Bring it back
two-versions: The file has another version of this exercise. Yours stays until you choose. Printed quizzes do not change.
keep-mine: Keep mine
keep-both: Keep both
version-here: Yours
version-in-file: The file's
