"""From tags to a document, and from a document to markup. It knows no XML."""
