"""From tags and tables to a document. `reader` runs the stages, and never fails."""
