"""Writes a schema that given documents satisfy."""
