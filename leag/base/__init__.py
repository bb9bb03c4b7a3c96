"""What everything else stands on: diagnostics, names, decoding and limits. It knows no document."""
