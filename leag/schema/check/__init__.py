"""Holds a document to the rules of a schema, and explains where it departs from them."""
