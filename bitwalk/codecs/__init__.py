"""The algorithms, with no colours, pixels or prose.

Glossary:

- A **symbol** is one unit of the input: a character, a byte (held as the code point of the same
  number), or a name from a table.
- A **code** stands for a symbol or a string; a **token** is a tuple that a codec writes.
- An **event** says that one thing happened. A **codec** is a generator that yields events as it
  works and returns what it made.
- A **job** is a codec with its input read and its options set. It returns a **result**.

Each algorithm has a folder. Start with its `codec.py`, which reads like the textbook; `events.py`
and `options.py` declare what their names say, and `jobs.py` goes from typed text to a result.
"""
