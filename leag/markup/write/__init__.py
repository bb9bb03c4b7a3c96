"""From a document to markup (`writer`), and from markup to its canonical spelling (`formatter`).

`writer` puts the tags of a document in order, with the help of:
    colouring   chooses a colour for each layer, so that every name means what it should
    speller     makes the tags of each member
    own_marks   finds the void and the links that an element's own tag can stand for
    tables/     decides what is written as tables, and spells those
    depths      says how deep each tag is indented
    lines       breaks long lines

`formatter` is `leag fmt`. It starts from a source, and leaves its text and its lines where they are.
"""
