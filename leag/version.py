"""The release of leag. The editor packages state it too."""

__version__ = "0.2.0"
