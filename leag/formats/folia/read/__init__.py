"""From a FoLiA file to a document. `reader` runs the stages."""
