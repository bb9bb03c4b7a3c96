"""How far annotators agree, and where they do not.

1. `units` lists what each annotator has marked.
2. `matching` finds which units two annotators share. It takes the map between their texts from the
   alignment, but never matches by what was said of a unit, which would raise the agreement.
3. `comparison` does that for every two annotators of one text.
4. `tally` counts, in a form that adds up over many texts, and `coefficients` has the formulas.
5. `figures` makes the rows of the result, and `report` a text of those.
6. `disagreements` lists the places where the annotators differ, for the page.
"""
