"""Every limit on input, each far above real use. Past one, input is refused at once."""

# Answers, numbers and units. Every length here is in characters.
ANSWER_LENGTH = 500
NUMBER_DIGITS = 100
EXPONENT = 999  # of a power of ten
UNIT_FACTORS = 12
UNIT_POWER = 99

# Formulas
FORMULA_LENGTH = 1000
FORMULA_DEPTH = 30
POWER = 1000
ROUNDING_DIGITS = 35  # figures or places to round to

# Exercises and other YAML files
YAML_BYTES = 200_000
YAML_DEPTH = 20
YAML_VALUES = 20_000  # counted with every alias written out
TEXT_LENGTH = 5000
PICTURE_BYTES = 2_000_000
PICTURE_PIXELS = 25_000_000
TABLE_ROWS = 40
TABLE_COLUMNS = 10
MATHS_DEPTH = 100
GIVENS = 50
PARTS = 26
DRAWS = 6000  # tries to meet a spec's conditions; one that gets far counts as many
READINGS = 50  # in a series or on a graph
OWN_READINGS = 20  # that a student records in one table, so that they fit one answer
COUNT = 100_000  # problems from one command

# Sheets and classes
QUESTIONS = 200  # on one sheet
SHEETS = 20_000
ASSIGNED_PROBLEMS = 400_000  # sheets times questions
NAME_LENGTH = 200
SCORM_PARTS = 500  # whose scores fit the 4096 characters that a platform keeps
SCORM_VARIANTS = 200

# Rosters and answer files
TABLE_BYTES = 50_000_000
UNPACKED_BYTES = 200_000_000  # of a workbook or a zip
ARCHIVE_FILES = 50_000
COLUMNS = 2000

# Scans
SCAN_BYTES = 300_000_000  # of one file
SCAN_PAGES = 2000
SCAN_PIXELS = 110_000_000
