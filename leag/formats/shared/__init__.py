"""What the converters have in common: XML in and out, hints, options and warnings."""
