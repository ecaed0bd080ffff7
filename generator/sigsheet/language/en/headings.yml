# Words in rosters and answer files. Case and punctuation do not matter.
# What a column holds, by its whole heading.
exactly:
  name: name, names, student, students, student name, full name, fullname, display name, pupil, learner,
    participant
  first: first name, firstname, given name, forename, first
  last: last name, lastname, surname, family name, last
  id: id, student id, id number, student number, student no, index, number, no, sis id, sisid,
    sis user id, orgdefinedid, org defined id
  email: email, e-mail, email address, e-mail address, mail, username, sis login id, login id, upn,
    user principal name
  sheet: sheet, code, sheet code, worksheet, variant, version
  group: group
  assignment: assignment
  time: timestamp, time stamp, completion time, completed, finished, submitted, submitted at,
    submitted on, submission date, submission time, attempt end, saved, time, date
  started: start time, started, started on, attempt start
  attempt: attempt, attempt number
  state: state, status
  role: role
  dropped: dropped, withdrawn
  question: question, q, problem, exercise, task, question number, question no
  answer: answer, answers, response, typed
# The heading of a roster's column of classes.
classes:
  class: class, classes, class name, class code, class group, class period, class section, period, periods,
    per, pd, period number, period no, period name, section, sections, section name, section number,
    section no, section code, section id, course section, block, hour, teaching group, teaching set
# Words that change nothing in the heading of a person, as in "Pupil's full name".
fillers:
  person: pupil, pupils, student, students, learner, learners, candidate, child, s, of, the, legal,
    official, full
# A form's own question, such as "What is your name?"
within:
  sheet: sheet code, worksheet code, your code, code on, code from
  first: your first name
  last: your last name, your surname
  name: your name, full name, name and surname, first and last name
  id: student id, student number
  email: your email, your e-mail
# Words before a question's number. Where a file has both kinds, the `answer` columns are taken.
numbered:
  answer: response, answer, ans
  question: question, q, problem, exercise, ex, task
# A quiz's own marks for a question, which are not answers, before or after its title.
extras:
  before: points, feedback, right answer, grade, score, mark, marks
  after: score, feedback, points, pts, mark, marks
# Other kinds of heading. A `counter` numbers the rows, and so does a `form-counter` in a form.
headings:
  counter: no, number
  form-counter: id
  gradebook: current score, final score, course total, max points, out of, end-of-line indicator,
    last downloaded from this course
# What a cell says.
cells:
  absent: absent, abs, missing
  unfinished: in progress, never submitted, not submitted, not started, overdue, abandoned, draft,
    incomplete, started
  staff: teacher, instructor, owner, organizer, organiser, ta, teaching assistant, non-editing teacher,
    observer, designer
  "yes": 1, y, yes, true, x
  # The name in a row that is no student's. One of `points` shows that the file is a gradebook.
  points: points, points possible, max points, maximum points, maximum, max, out of
  not-a-student: total, totals, sum, count, date, due date, average, class average, overall average,
    group average, mean, median, key, answer key, test student, student test, demo student,
    open classroom, zzdemo zzstudent, zzstudent zzdemo
  # The first word of a title, such as "Class 2b".
  title: class, period, block, hour, group, section, year, form
