"""The file formats. `registry` lists them, and each has a folder that knows the model and no other format."""
