r"""The table shorthand, as far as it can be read without knowing what any tag means.

    [s}Owls hunt.\
      [| w in s | pos  }      the head: a tag, whose columns the grammar parses
       | Owls   | NOUN        a row of two cells
       | hunt   | VERB
      {s]

`scanning` finds the rows, `cells` parts and spells their cells, `entries` gathers the cells of each element,
`places` finds the elements in the text, and `align` lines the columns up. `table` has the data of them all.
"""
