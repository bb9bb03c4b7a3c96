"""The public functions. `leag/__init__.py` exports them, and docs/api.md describes them."""
