# Headings of the columns in rosters and answer files. Case and punctuation do not matter.
exactly:
  name: name, names, student, students, student name, full name, pupil, learner, participant
  first: first name, firstname, given name, forename, first
  last: last name, lastname, surname, family name, last
  id: id, student id, id number, student number, student no, index, number, no
  email: email, e-mail, email address, e-mail address, mail, username
  sheet: sheet, code, sheet code, worksheet, variant, version
  group: group
  assignment: assignment
  time: timestamp, completion time, completed, submitted, saved, time, date
  started: start time
  question: question, q, problem, exercise, task, question number, question no
  answer: answer, answers, response, typed
  absent: absent, abs, missing
  total: total, sum, count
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
# A quiz's own marks for a question, which are not answers.
extras:
  before: points, feedback, right answer, grade
  after: score, feedback
