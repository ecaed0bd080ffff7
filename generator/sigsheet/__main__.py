"""Let `python -m sigsheet` run the command."""

from sigsheet.cli import main

if __name__ == "__main__":
    main()
