"""From GrAF files to a document. `reader` runs the stages."""
