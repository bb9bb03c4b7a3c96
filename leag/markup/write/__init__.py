"""From a document to markup (`writer`), and from markup to its canonical spelling (`formatter`)."""
