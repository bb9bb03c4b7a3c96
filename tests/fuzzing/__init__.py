"""Fuzzes one reader: `cd tests && python -m fuzzing leag|seag|eaf|folia|graf SECONDS`. It needs atheris."""
