"""A live class: followers see the presenter's step, and answer the presenter's questions.

The presenter's browser is the source of truth. The server holds only a copy of what is being shown,
and a signed token lets the presenter put that back after any loss.
"""
