"""The parts that views build their pictures from.

A widget is told how much it will ever hold as well as what it holds now, and takes its scale from
the former. That is why nothing changes size from one step to the next.
"""
