"""Which of an assignment's files go with it from one computer to another."""

from sigsheet.assignments.packing import ANSWERS
from sigsheet.assignments.storage import FILE_NAME
from sigsheet.scans.printouts import BOXES

# The starts of their paths. The desk saves these and opens them again as they are. It saves the
# results too, but sorts those out when it opens them, and it prints the PDFs again.
TRAVELLING = (FILE_NAME, "sheet.yml", "exercises/", f"{ANSWERS}/", "scans/", BOXES)
