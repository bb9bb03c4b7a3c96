"""The edits that an editor offers: annotating, linking, removing and renaming."""
