;;; leag-syntax.el --- Find and highlight LeAG's tags  -*- lexical-binding: t -*-

;;; Commentary:

;; This follows leag/syntax/scanner.py, which decides what is a tag.  The scan gives each stretch of
;; markup the property `leag-part', and gives the brackets of tags and inserts, but not those of prose,
;; the syntax of parentheses.  So the depth of `syntax-ppss' between two tags says if that is a body.

;;; Code:

(require 'rx)

(defgroup leag nil
  "Overlapping annotations as plain text."
  :group 'text)

(defface leag-bracket '((t :inherit shadow)) "The brackets and punctuation of a tag.")
(defface leag-name '((t :inherit font-lock-function-name-face)) "The name of an element or insert.")
(defface leag-context '((t :inherit font-lock-type-face)) "The name of a father.")
(defface leag-colour '((t :inherit font-lock-constant-face)) "The colour of a graft.")
(defface leag-keyword '((t :inherit font-lock-keyword-face)) "A keyword, or a suffix such as :Att.")
(defface leag-key '((t :inherit font-lock-variable-name-face)) "The key of an attribute.")
(defface leag-value '((t :inherit font-lock-string-face)) "The value of an attribute, or an ID.")
(defface leag-form '((t :inherit bold)) "The first cell of a row.")
(defface leag-body '((t :inherit font-lock-doc-face)) "The text of an insert.")
(defface leag-escape '((t :inherit escape-glyph)) "A backslash escape.")

(rx-define leag-letter (any "0-9A-Za-z_.@-" nonascii))
(rx-define leag-quotable (* (not (any "\"\\\n"))))
(rx-define leag-string
  (seq ?\" leag-quotable (* (or (seq ?\\ anychar) (seq ?\n (not (any "\"\\\n")))) leag-quotable) ?\"))
(rx-define leag-word (or (+ leag-letter) leag-string))

(rx-let ((spacing (or (any " \t\n") "\\\n"))
         (gap (* spacing))
         (suffix (seq gap ?: gap (or "Att" "LinkTo")))
         (colours (* gap ?# (? leag-word)))
         (context (or (seq ?# leag-word) (seq (? "closing" (+ spacing)) leag-word (* suffix) colours)))
         (contexts (seq (+ spacing) "in" (+ spacing) context (* gap ?, gap context)))
         (fields (* gap ?, gap leag-word gap ?= gap
                    (or leag-word (seq (? leag-word gap) "->" gap leag-word))))
         (id (seq gap "ID" gap ?= gap leag-word gap)))
  (defconst leag--whole-insert
    (rx ?\[ gap
        (or (seq leag-word (* suffix) colours (? contexts) fields gap ?\; id "->" gap leag-word gap)
            (seq "in" (+ spacing) context gap ?, id)
            (seq leag-word gap ?: gap "LinkTo" colours (? contexts) fields gap))
        ?\])
    "A quote, a void, or a link with no body.")
  (defconst leag--insert-head
    (rx ?\[ gap
        (or (seq (or "Att" (seq leag-word (+ suffix))) (+ spacing) "of" (+ spacing) context)
            (seq leag-word (or (seq (+ suffix) colours (? contexts)) (seq colours contexts)) fields))
        gap ?\;)
    "An insert, up to its body."))

(defconst leag--escape
  (rx ?\\ (or (any "[]{}<>\\\n") (seq "u{" (* (not (any "[]{}\n"))) ?}))))

(defconst leag--head-start (rx ?\[ (* (or (any " \t\n") "\\\n")) ?|))

(rx-define leag-cell-string (seq ?\" (* (or (not (any "\"\\\n")) (seq ?\\ nonl))) ?\"))

(defconst leag--reach 10
  "How many lines above a change a tag that holds it may start.")

(defun leag--skip-inside ()
  "Move over what may stand between the brackets of a tag."
  (while (progn
           (skip-chars-forward "^][{}<>\"\\\\\n")
           (cond
            ((and (memq (char-before) '(?\s ?\t ?\n ?\[ ?{ ?= ?# ?, ?>))
                  (looking-at (rx (group leag-string) (any " \t\n,}]>#:;=\\-"))))
             (goto-char (match-end 1)))
            ((looking-at-p (rx (? ?\\) ?\n (* (any " \t")) ?\n)) nil)
            ((or (memq (char-after) '(?\" ?\n))
                 (and (eq (char-after) ?>) (eq (char-before) ?-))
                 (and (eq (char-after) ?\\) (not (looking-at-p (rx ?\\ (or (any "[]{}<>\\") "u{"))))))
             (forward-char)
             t)))))

(defun leag--tag-end ()
  "The end of the tag, or insert with no body, that starts at point, if one does."
  (let* ((closers (pcase (char-after)
                    (?\[ (if (looking-at-p "\\[#") '(?} ?>) '(?})))
                    (?{ '(?\]))
                    (?< (and (looking-at-p "<#") '(?\])))))
         (end (and closers
                   (save-excursion
                     (forward-char)
                     (leag--skip-inside)
                     (and (memq (char-after) closers) (1+ (point)))))))
    (cond ((not end) (and (looking-at leag--whole-insert) (match-end 0)))
          ;; The brace may be the first bracket of an insert's body.
          ((and (save-excursion (search-forward ";" end t)) (looking-at-p leag--insert-head)) nil)
          (t end))))

(defun leag--skip-rows ()
  "Move from the end of a table's head to the end of its last row."
  (while (looking-at (rx (* nonl) ?\n (* (any " \t")) ?| (* nonl)))
    (goto-char (match-end 0))))

(defun leag--mark-parenthesis (position class partner)
  "Give the character at POSITION the syntax CLASS, and PARTNER to match."
  (put-text-property position (1+ position) 'syntax-table (string-to-syntax (string class partner))))

(defun leag--scan-one (depth)
  "Mark what starts at the bracket or backslash at point, and move over it.
DEPTH counts the inserts, and the brackets in their bodies, that are open.
Return the depth afterwards."
  (let* ((start (point))
         (bracket (char-after))
         (tag-end (leag--tag-end))
         (part (cond
                (tag-end
                 (leag--mark-parenthesis start ?\( (char-before tag-end))
                 (leag--mark-parenthesis (1- tag-end) ?\) bracket)
                 (let ((is-head (looking-at-p leag--head-start)))
                   (goto-char tag-end)
                   (when is-head
                     (leag--skip-rows))
                   (if is-head 'table 'tag)))
                ((looking-at leag--escape)
                 (goto-char (match-end 0))
                 'escape)
                ((looking-at leag--insert-head)
                 (goto-char (match-end 0))
                 (leag--mark-parenthesis start ?\( ?\])
                 (setq depth (1+ depth))
                 'tag)
                (t
                 (forward-char)
                 (cond
                  ((zerop depth) nil)
                  ((eq bracket ?\[)
                   (leag--mark-parenthesis start ?\( ?\])
                   (setq depth (1+ depth))
                   'body)
                  ((eq bracket ?\])
                   (let ((opening (nth 1 (save-excursion (syntax-ppss start)))))
                     (leag--mark-parenthesis start ?\) ?\[)
                     (setq depth (1- depth))
                     (car (get-text-property opening 'leag-part))))
                  (t 'body))))))
    (leag--mark start part)
    depth))

(defun leag--mark (start part)
  "Say that PART runs from START to point.  A fresh list keeps neighbours apart."
  (when part
    (put-text-property start (point) 'leag-part (list part))))

(defun leag--propertize (start end)
  "Mark the markup from START, which is in no tag, to END."
  (remove-text-properties start end '(leag-part nil))
  (let ((case-fold-search nil)
        (depth (car (syntax-ppss start))))
    (goto-char start)
    (while (< (point) end)
      (let ((text-start (point)))
        (skip-chars-forward "^][{<\\\\" end)
        (leag--mark text-start (and (> depth 0) 'body)))
      (when (< (point) end)
        (setq depth (leag--scan-one depth))))))

(defun leag--part-start (position)
  "POSITION, or the start of the tag, table or escape that holds it."
  (if (memq (car (get-text-property position 'leag-part)) '(tag table escape))
      (previous-single-property-change (1+ position) 'leag-part nil (point-min))
    position))

(defun leag--lines-above (position)
  "The earliest start of a tag that a change at POSITION can make or break."
  (save-excursion
    (goto-char position)
    (forward-line (- leag--reach))
    (leag--part-start (point))))

(defun leag--extend-change (start end _old-length)
  "The region to highlight again after a change from START to END."
  (let ((first (leag--lines-above start)))
    (syntax-ppss-flush-cache first)
    (cons first end)))

(defun leag--extend-scan (start end)
  "Widen the region from START to END so that it starts in no tag, if it must."
  (let ((first (leag--part-start start)))
    (and (< first start) (cons first end))))

(defun leag--highlight-tag (start end)
  "Give each word of the tag from START to END its face."
  (put-text-property start end 'face 'leag-bracket)
  (goto-char (1+ start))
  (let (previous)
    (while (re-search-forward (rx (or "->" ?= ?| (seq (any "#:") (? leag-word)) leag-word)) end t)
      ;; A word may hold hyphens, but not that of an arrow.
      (when (and (eq (char-before) ?-) (eq (char-after) ?>))
        (backward-char))
      (let ((word (buffer-substring-no-properties (match-beginning 0) (point))))
        (put-text-property (match-beginning 0) (point) 'face (leag--word-face word previous))
        ;; A table's first column starts as a tag does, with a name.
        (when (or previous (not (equal word "|")))
          (setq previous word))))))

(defun leag--highlight-table (start end)
  "Give the head and the rows of the table from START to END their faces."
  (goto-char start)
  (let ((head-end (min (or (leag--tag-end) end) end)))
    (leag--highlight-tag start head-end)
    (goto-char head-end))
  (while (re-search-forward (rx bol (* (any " \t")) (group ?|) (* (any " \t")) (group (? (any "*;")))) end t)
    (put-text-property (match-beginning 1) (match-end 1) 'face 'leag-bracket)
    (put-text-property (match-beginning 2) (match-end 2) 'face 'leag-keyword)
    (leag--highlight-cell 'leag-form)
    ;; Only the server knows what the later columns hold, so here all their cells look like values.
    (while (eq (char-after) ?|)
      (put-text-property (point) (1+ (point)) 'face 'leag-bracket)
      (forward-char)
      (leag--highlight-cell 'leag-value))))

(defun leag--highlight-cell (face)
  "Give FACE to the cell at point, and move over it.
A string hides a bar if it ends its cell, or an attribute in the column `...'."
  (let ((start (point)))
    (while (progn (skip-chars-forward "^|\"\n") (eq (char-after) ?\"))
      (if (and (memq (char-before) '(?| ?* ?\; ?= ?\s ?\t))
               (looking-at (rx leag-cell-string (* (any " \t")) (group (or (any "|,") eol)))))
          (goto-char (match-beginning 1))
        (forward-char)))
    (put-text-property start (point) 'face face)))

(defun leag--word-face (word previous)
  "The face of WORD, which ends at point.  PREVIOUS is the tag's word before it."
  (cond ((member word '("=" "->" "|")) 'leag-bracket)
        ((member previous '("=" "->")) 'leag-value)
        ((string-prefix-p "#" word) 'leag-colour)
        ((or (string-prefix-p ":" word) (member word '("in" "ID"))) 'leag-keyword)
        ((looking-at-p "[ \t\n]*=") 'leag-key)
        ((looking-at-p "[ \t\n]*->") 'leag-name)
        ((equal previous "|") (leag--column-face word))
        ((and (equal word "Att") (looking-at-p "[ \t\n]+of\\b")) 'leag-keyword)
        ((not previous) 'leag-name)
        ((and (member word '("of" "over" "closing")) (looking-at-p "[ \t\n]")) 'leag-keyword)
        (t 'leag-context)))

(defun leag--column-face (word)
  "The face of WORD, which starts a later column of a head and ends at point."
  (cond ((looking-at-p "#\\|[ \t\n]+in\\b") 'leag-name)
        ((equal word "...") 'leag-keyword)
        (t 'leag-key)))

(defun leag--highlight (limit)
  "Highlight the markup from point to LIMIT, as a matcher of `font-lock-keywords'."
  (syntax-propertize limit)
  (let ((case-fold-search nil)
        (start (leag--part-start (point))))
    (while (< start limit)
      (let* ((part (car (get-text-property start 'leag-part)))
             (end (next-single-property-change start 'leag-part nil (if part (point-max) limit))))
        (pcase part
          ('tag (leag--highlight-tag start end))
          ('table (leag--highlight-table start end))
          ('escape (put-text-property start end 'face 'leag-escape))
          ('body (put-text-property start end 'face 'leag-body)))
        (setq start end))))
  nil)

(defun leag-syntax-set-up ()
  "Find and highlight tags in the current buffer."
  (setq-local syntax-propertize-function #'leag--propertize)
  (setq-local font-lock-defaults '(((leag--highlight)) t))
  (setq-local font-lock-extend-after-change-region-function #'leag--extend-change)
  (add-hook 'syntax-propertize-extend-region-functions #'leag--extend-scan t t))

(provide 'leag-syntax)
;;; leag-syntax.el ends here
