- id: leag-check
  name: leag check
  description: Report the errors in LeAG documents and SeAG schemas.
  entry: leag check
  language: python
  files: (?i)\.[ls]eag$
  require_serial: true

- id: leag-fmt
  name: leag fmt
  description: Spell LeAG tags and SeAG rules canonically.
  entry: leag fmt
  language: python
  files: (?i)\.[ls]eag$
  require_serial: true
