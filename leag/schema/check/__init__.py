"""Holds a document to the rules of a schema, and explains where it departs from them.

Finding violations:
    validation     walks the document, and matches each layer with the model of its father
    sites          a holder together with the label whose rule governs it
    references     checks links and quotes, which reach across hierarchies
    insert_order   lets the schema choose the order of inserts at one position
    insert_owner   lets the schema choose the father of an insert between two elements of one name
    repair         finds the fewest changes that would make a layer match
    violations     the records of what was found

Putting them into words:
    messages       makes a diagnostic of each violation
    causes         leaves out those that only follow from another mistake
    places         finds the tag or the attribute to point at
    fixes          offers edits to the markup

Other questions to a schema:
    allowed        what may come at a position, for completion
    minimal        the minimal eAG of a valid document
"""
