did-you-mean: Did you mean “$word”?
not-one-of: "“$word” is not known here. Use one of: $known."
no-file: There is no such file. Check the name and the folder.
cannot-read: This cannot be read as a file ($cause). Check the name, and that you may open it.
file-too-large: The file is larger than the limit of $limit bytes. Split it, or check that it is the right file.
not-text: This is not text in the encoding $encoding. Save it as plain text in UTF-8.
cannot-write: Nothing was written ($cause). Free some space or choose another folder, then try again.
not-ours: sigsheet did not write this file and will not overwrite it. Move it, or choose another folder with --out.
file-in-use: $name cannot be replaced. Close it in the program that has it open, then try again.
yaml-empty: "The file is empty. Write its fields as “name: value”, one on each line."
yaml-several: A second document starts here. Keep one in each file.
yaml-control: This line holds an invisible control character. Retype it, and save the file as plain text.
yaml-tab: This line holds a tab. Indent with spaces.
yaml-quote: "This line cannot be read. Check its indentation, and put a text in 'single quotes' if it starts with {{, holds “: ” or stands between braces."
yaml-syntax: This is not valid YAML. Check the indentation, and that brackets and quotes are closed.
yaml-deep: Values are nested deeper than the limit of $limit levels. Flatten them.
yaml-aliases: With its aliases written out, the file passes the limit of $limit values. Use fewer aliases.
yaml-tag: YAML tags are not allowed. Remove the word that starts with “!”, or put the text in quotes.
yaml-twice: “$name” is given twice. Remove or rename one.
yaml-comma: Between brackets a comma separates values, so $whole,$rest is cut in two. Write $whole.$rest or "$whole,$rest". If you mean two values, put a space after the comma.
unknown-field: "There is no field “$name”. The fields here are: $known."
field-without-value: "“$name” has no value. Write “name: value” with a space after the colon. If this is part of a text with a comma, put the whole text in quotes."
missing-field: The field “$name” is missing. Add it.
bad-field: “$name” is not valid ($cause). Correct it.
bound-ge: “$name” must be at least $limit.
bound-gt: “$name” must be more than $limit.
bound-le: “$name” is past its limit. It must be at most $limit.
bound-lt: “$name” is past its limit. It must be less than $limit.
bound-min_length: “$name” is too short. Its length must be at least $limit.
bound-max_length: “$name” is past its limit. Its length must be at most $limit.
wants-whole-number: “$name” must be a whole number, such as 3.
wants-number: “$name” must be a number, such as 2.5.
wants-yes-or-no: “$name” must be true or false.
wants-text: “$name” must be one line of text. Put it in quotes if it starts with a bracket.
wants-list: “$name” must be a list. Start each item with “- ”, or write [a, b].
wants-fields: "“$name” must be a set of fields. Write each as “name: value”."
not-a-number: “$text” is not a number. Write it like 2.50 or 1.20e3.
not-a-quantity: “$text” is not a quantity. Write it like 2.50 g, 1.20e3 or (35.80 ± 0.06) g.
unclear-comma: The comma in “$text” could be a decimal mark or could group thousands. Write a decimal point, or leave the comma out.
too-long: The text is longer than the limit of $limit characters. Shorten it.
too-many-digits: A number has more digits than the limit of $limit. Shorten it.
exponent-too-large: A power of ten is past the limit of ±$limit. Check the exponent.
zero-has-no-figures: Zero has decimal places but no count of significant figures. Ask for places instead.
unknown-unit: “$unit” is not a known unit. Write symbols such as g, m/s^2 or J/(kg K). A count, a price or a level in dB takes no unit.
improper-unit: The unit “$unit” is not known in this spelling. If you mean $proper, write that.
bad-tolerance: “$text” is not a tolerance. Write it like 1%, 0.02 or 1 digit.
bad-setting: “$name” must be a positive number, such as $example.
bad-maths: The maths in “$text” cannot be read. Close every brace and every \( with \), and use only the commands in the manual.
newer-format: This file has format $found, and this sigsheet reads up to format $known. Upgrade sigsheet.
not-fields: "This is not a set of fields. Write each as “name: value”, with a space after the colon."
unknown-encoding: “$encoding” is not an encoding. Use a name such as utf-8, cp1250 or cp1252.
kept: This file may hold your changes, so it was kept as $copy before it was replaced.
kept-earlier: Sheets that were printed before no longer match. To grade them, use $copy.
picture-elsewhere: The picture $name is outside this exercise's folder. Copy it there, and give only its name.
in-picture: "The picture $name: $cause"
not-a-picture: It is not a whole PNG, JPEG or SVG file. Save it again as one of those.
picture-pixels: It has more than $limit megapixels. Save a smaller copy.
picture-active: It holds a script, or needs another file. Save it as a PNG.
cause-denied: permission denied
cause-missing: no such file or folder
cause-full: no space left on the disk
cause-folder: it is a folder
cause-file: a file is in the way
cause-long-name: the name is too long
cause-in-use: it is in use
number-in-unit: The unit “$unit” has a second number in it. Write one number with one unit, such as 30.25° or 90 min, and put ^ before a power.
