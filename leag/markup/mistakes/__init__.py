"""Explains what is wrong with tags and tables: one diagnostic for each slip, with its fix."""
