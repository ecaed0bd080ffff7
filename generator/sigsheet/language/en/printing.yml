title: Print
papers: Each student's paper
about-papers: A change to one paper leaves everyone else's as it is. Nothing on a sheet says why it is larger or shorter.
nameless: These sheets have no names. A student whom you add gets a new sheet with their name on it.
students: Students
no-class: No class
count:
  one: $count paper
  other: $count papers
download-class: Download $name
group: Group $group · $code
reprint: Reprint
large-print: Large print
usual-print: Usual print
shorter: Shorter version
make-up: Make-up
is-make-up: make-up
is-large: large print
is-shorter: without $numbers
shorter-for: Shorter version for $name
about-shorter: Untick the questions to leave off. The rest keep their numbers, and the paper is marked out of what remains.
loading: Reading the questions…
questions-kept: Questions on this sheet
question: $number. $title ($points pt)
save-and-download: Save and download the sheet
make-up-for: Make-up for $name
about-make-up: This makes a new sheet with the same exercises and other numbers. Any earlier result stays until you mark the first answer on this sheet. From then on this sheet counts, so mark it to the end.
make-up-or-reprint: If the student has not seen their sheet, “Reprint” is enough.
make-and-download: Make and download the sheet
add: Add a student
about-adding: They get the same exercises as everyone else. Marks that you have given stay as they are.
class: Class
without-paper: In this class, with no paper yet
all-of-them: All of them
new-name: A new student's name
joins-class: A new student also joins the class's list.
has-paper: $name has a paper already. Choose “Reprint” or “Make-up” beside their name. If this is another student, add an initial.
add-and-download: Add and download
about-new: About the new sheets
file-new: new sheets
added: "Added: $names."
given-make-up: $name has a make-up sheet.
given-large: $name now has large print.
given-usual: $name now has the usual print.
given-shorter: $name now has a shorter version.
given-whole: $name now has all the questions.
