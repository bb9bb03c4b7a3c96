"""From a document to an ELAN file. `writer` runs the stages."""
