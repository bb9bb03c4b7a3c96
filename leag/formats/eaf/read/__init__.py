"""From an ELAN file to a document. `reader` runs the stages."""
