title: Results
own-scale: My school's own
edit-boundaries: Edit the grade boundaries
boundary: $grade from $least %
least: From, %
grade-in-row: Name of the grade in row $number
least-of: Least per cent for $grade
add-grade: Add a grade above $grade
remove-grade: Remove the grade $grade
grade-empty: Give this grade a name.
grade-twice: There is a grade $grade already.
least-range: Type a number from 0 to 100.
least-lowest: The lowest grade must start at 0.
least-order: This must be more than for $grade, the grade below.
boundaries-not-used: Until this is mended, the earlier boundaries count.
