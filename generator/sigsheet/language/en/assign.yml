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
damaged: This assignment file is damaged. Restore it from a copy, or run “sigsheet assign” again with the same files and --seed.
missing-glyph: The fonts lack $signs, which will print as a box in “$name”. Spell it with Latin, Greek or Cyrillic letters.
unshaped: The fonts cannot join the letters of “$name” properly. Check it in the PDF, or spell it with Latin, Greek or Cyrillic letters.
no-heading: "No column is headed as the name, so the names were read as: $names. If that is wrong, head their column “name”."
damaged-names: "These names hold a sign that could not be read: $names. Correct them in the file."
packed-needs-out: This is a saved file, not a folder. Say where to write with --out.
