"""From a .seag source to its rules: parsing, compiling, linting and formatting."""
