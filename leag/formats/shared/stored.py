"""JSON that leag stores in a format's extension point, and meets again after other tools have had it."""

import hashlib
import json


def digest(*parts: object) -> str:
    """A short fingerprint, by which a hint knows that what it was written for is unchanged."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:8]
