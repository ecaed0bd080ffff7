not-classes: The column “$heading” differs for nearly every student, so it was not taken for their classes.
without-class: "The list gives no class for: $names."
lead: Open a class to add, rename, move or remove students.
no-classes: You have no classes yet. Paste a list of names, or choose one from your school's platform.
new-hint: A list with a column such as Period or Class, or with a tab for each, becomes several classes.
all-classes: ‹ All classes
progress: Progress
make-quiz: Make a quiz for this class
quizzes: Quizzes
quiz-count:
  one: $count quiz
  other: $count quizzes
name: Name of the class
name-hint: It is printed on the sheets that you make from now on.
delete: Delete the class
delete-sure: Delete the class “$name” and its list of students ($count)? Its quizzes and their marks stay.
was-deleted: The class “$name” was deleted. Its quizzes and marks stay.
edit: Edit
save: Save
cancel: Cancel
add: Add
new-student: Add a student
student-name: Name
marks-follow: The student's marks go with them. Sheets that are already made keep the name that they were printed with.
was-changed: The changes to $name were saved.
was-moved: $name was moved to $class.
was-removed: $name was removed from the class. Their marks stay in each quiz.
namesake: same name
namesakes-hint: Students with the same name are printed as they are shown here. To tell them apart in your own way, edit one and add an initial.
add-list: Add from a list
add-list-hint: You will see who is new before anything is saved. Nobody is removed.
where: Where these students go
where-named: Where the students of $name go
as-new: "A new class: $name"
add-to: Add to $name
as-one-class: Keep them all in one class
newcomers: "New to the class ($count): $names."
nobody-new: All of them are in that class already.
unlisted: "In the class but not on this list, and they stay ($count): $names."
listed-twice: "These names are there more than once, and are taken for different students: $names."
save-class: Save the class
save-classes: Save the classes
were-added:
  one: $count student was added.
  other: $count students were added.
holds-several: "This class came from a list that names several: $names."
split: Make them separate classes
was-split: "These are now separate classes: $names."
replace-draft-sure: You have changed the sheet “$title” and not made worksheets from it. Replace it, and lose those changes?
other-conventions: This sheet was written for the conventions “$wanted”. Yours are “$present”.
take-conventions: Use them for this sheet
cannot-copy: This quiz came without the choices that it was made from, so it cannot be copied. Put it together again with “Add exercises”.
not-one-sheet: The students of this quiz had different exercises, so there is no one sheet to copy.
for-classes: "For $names: $students."
the-new-list: the new list
