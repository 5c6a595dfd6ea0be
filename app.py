"""`python app.py` is the `bitwalk` command, which serves unless it is told otherwise."""

from bitwalk.cli import main

if __name__ == "__main__":
    main()
