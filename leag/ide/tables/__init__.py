"""What an editor does for tables alone. Hover, rename and the like treat them in their own modules.

`adding` gives a table a row, and `starting` gives a line a table. `correcting` carries a new spelling from
the line to its cells or back. `moving` is the Tab key. `head_completion` and `cell_completion` offer names
and values.
"""
