"""From source text to tags with ranges, whatever the input. It does not know what tags mean."""
