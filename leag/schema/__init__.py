"""SeAG: schemas, validation by simulation, and inference. It does not know XML."""
