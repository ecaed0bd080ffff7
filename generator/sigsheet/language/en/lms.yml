not-a-gradebook: This has no column of ids or e-mail addresses, by which a platform finds its students. Export the gradebook from Canvas or Moodle as a CSV file, and use it unchanged.
held-back: "Held back until their doubtful answers are settled: $names."
not-in-gradebook: "No row is surely theirs, so enter their points by hand: $names."
no-labs: “$title” is a lab, which a package cannot mark. Take it off the sheet, or set it as homework.
too-many-parts: A package can keep at most $limit answers. Split the sheet in two.
exists: Something else has this name already, so nothing was written. Choose another with --out.
how: Each answer counts when you check it, and then you can see its solution. You may close this page and come back.
score: "Score: $score of $most. Still to answer: $count."
earlier: You answered this earlier, and earned $percent % of its points.
no-platform: This page is not connected to your course, so your score is not being saved. Open it from the course.
not-saved: Your last answers were NOT saved. Keep this page open, check your connection, and try again.
save-again: Save again
only-looking: The course has opened this for looking only, so nothing here is saved.
