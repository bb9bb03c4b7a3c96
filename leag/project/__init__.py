"""Files on disk: leag.toml, inputs and outputs, corpora, and checking or converting one file."""
