"""The document: text, elements, layers, inserts and links. It knows no syntax and no file format."""
