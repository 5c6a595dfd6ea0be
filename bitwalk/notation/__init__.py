"""Reading what people type and paste, and writing it so that it reads back exactly.

`tables`   weights, codes and lengths, as `pairs` or `grids`, with their `columns` and `totals`
`tuples`   tokens of numbers and a symbol, scanned by `brackets`, if need be after `respelling`
`numbers`  lists of codes, or of `wholes`, with their `numbering` and `gaps`; `numerals` reads one
`bits`     bits, hex and `dumps`
`pasted`   what stands around a text on a page, and `typeset` what is in it
`symbols`  one symbol, bare or in `quotes`
`files`    a file's bytes as text, with the help of `codepages` and `readings`; or `workbooks`

Every fault is an `InputError` with a span. Patterns use possessive repeats (`*+`, `++`), which
never give back what they have matched, so that reading takes linear time on any input.
"""
