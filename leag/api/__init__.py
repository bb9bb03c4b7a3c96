"""The public functions. `leag/__init__.py` exports them, and docs/reference/api.md describes them."""
