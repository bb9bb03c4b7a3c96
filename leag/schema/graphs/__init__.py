"""Schemas as plain graphs, and simulation between graphs, as the paper defines them."""
