"""From a document to GrAF files. `writer` runs the stages."""
