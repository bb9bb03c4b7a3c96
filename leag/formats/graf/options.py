"""The options for reading GrAF."""

from leag.formats.shared.options import File

PRIMARY_TEXT = File("text", "the primary text of a stand-off file that has no header.")
