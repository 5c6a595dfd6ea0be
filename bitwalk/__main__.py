"""`python -m bitwalk` is the `bitwalk` command."""

from bitwalk.cli import main

main(prog_name="bitwalk")
