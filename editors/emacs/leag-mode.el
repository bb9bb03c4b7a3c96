;;; leag-mode.el --- Major modes for LeAG documents and SeAG schemas  -*- lexical-binding: t -*-

;; Version: 0.2.0
;; Package-Requires: ((emacs "28.1") (eglot "1.9"))
;; Keywords: languages, text

;;; Commentary:

;; Highlighting for .leag and .seag files, and `leag lsp' through Eglot.  The commands here ask the user;
;; the server makes the edit, or says why it cannot.

;;; Code:

(require 'leag-hiding)
(require 'leag-server)
(require 'leag-syntax)
(require 'seq)
(require 'subr-x)
(require 'thingatpt)

(defvar eglot-ignored-server-capabilities)
(declare-function eglot--apply-text-edits "ext:eglot")
(declare-function eglot--lsp-position-to-point "ext:eglot")
(declare-function eglot--pos-to-lsp-position "ext:eglot")
(declare-function eglot-current-server "ext:eglot")
(declare-function jsonrpc-request "ext:jsonrpc")

(defcustom leag-close-tags t
  "Whether closing tags are written as you type."
  :type 'boolean
  :group 'leag)

(defun leag--read-name (prompt kind start end)
  "Ask with PROMPT for a name, and offer those of KIND that suit START to END."
  (let* ((known (append (plist-get (leag--execute "leag.names" :range (leag--range start end)) kind) nil))
         (name (string-trim (completing-read (format-prompt prompt (car known))
                                             known nil nil nil nil known))))
    (if (string-empty-p name) (user-error "No name was given") name)))

;;;; Commands

(defun leag--annotate-with (command prompt name)
  "Run COMMAND on the region, or else the word at point.  Without a NAME, PROMPT asks for one."
  (leag--require-server)
  (pcase-let* ((`(,start . ,end) (or (and (use-region-p) (cons (region-beginning) (region-end)))
                                     (bounds-of-thing-at-point 'word)
                                     (user-error "Select the text to annotate first")))
               (result (leag--edit command
                                   :range (leag--range start end)
                                   :name (or name (leag--read-name prompt :elements start end)))))
    (deactivate-mark)
    (when-let* ((cursor (plist-get result :cursor)))
      (goto-char (eglot--lsp-position-to-point cursor)))))

(defun leag-annotate (&optional name)
  "Annotate the region, or else the word at point, as an element called NAME."
  (interactive nil leag-mode)
  (leag--annotate-with "leag.annotateSelection" "Annotate as" name))

(defun leag-annotate-all (&optional name)
  "Annotate every occurrence of the region, or else of the word at point, as NAME."
  (interactive nil leag-mode)
  (leag--annotate-with "leag.annotateOccurrences" "Annotate every occurrence as" name))

(defun leag-add (unit &optional name)
  "Annotate all the \"lines\", \"sentences\" or \"words\", as UNIT says, as NAME."
  (interactive (list (completing-read "Annotate all: " '("lines" "sentences" "words") nil t)) leag-mode)
  (leag--require-server)
  (pcase-let ((`(,start . ,end) (or (bounds-of-thing-at-point 'word) (cons (point) (point)))))
    (leag--edit "leag.annotateUnits"
                :unit unit
                :name (or name (leag--read-name (format "Annotate the %s as" unit) :elements start end)))))

(defun leag-fix-all ()
  "Make all the safe fixes in this buffer."
  (interactive nil leag-mode seag-mode)
  (leag--require-server)
  (leag--edit "leag.fixAll"))

(defun leag-explain ()
  "Open the manual at the diagnostic of this line."
  (interactive nil leag-mode seag-mode)
  (leag--require-server)
  (let ((entry (or (leag--execute "leag.explain" :position (eglot--pos-to-lsp-position))
                   (user-error "There is no diagnostic on this line"))))
    (view-file-other-window (plist-get entry :path))
    (goto-char (point-min))
    (forward-line (1- (plist-get entry :line)))))

(defun leag-remove-annotation ()
  "Remove the annotation at point, and keep its text."
  (interactive nil leag-mode)
  (leag--require-server)
  (leag--edit "leag.removeAnnotation" :position (eglot--pos-to-lsp-position)))

(defun leag-link ()
  "Link the element at point to another."
  (interactive nil leag-mode)
  (leag--require-server)
  (let* ((here (eglot--pos-to-lsp-position))
         (targets (seq-map-indexed
                   ;; The number keeps apart targets that read alike.
                   (lambda (target index)
                     (cons (format "%d. %s  %s" (1+ index)
                                   (plist-get target :label) (plist-get target :detail))
                           (plist-get target :position)))
                   (leag--execute "leag.linkTargets" :position here))))
    (unless targets
      (user-error "A link needs an element at point, and another to end in"))
    (leag--edit "leag.linkTo"
                :position here
                :target (cdr (assoc (completing-read "Link to: " targets nil t nil nil (caar targets))
                                    targets))
                :name (leag--read-name "Name of the link" :links (point) (point)))))

(defun leag--move-to-cell (backwards)
  "Align the table at point, and go to its next cell, or BACKWARDS.
Return nil if there is no table here, or no server to say so."
  (when-let* (((leag--served-p))
              ;; Only a line that looks like a row or a head is worth a question to the server.
              ((save-excursion (beginning-of-line) (looking-at-p "\\(?:.*\\[\\)?[ \t]*|")))
              (move (leag--execute "leag.nextCell"
                                   :position (eglot--pos-to-lsp-position)
                                   :backwards (if backwards t :json-false))))
    (unless (seq-empty-p (plist-get move :edits))
      (let ((inhibit-message t))
        (eglot--apply-text-edits (plist-get move :edits))))
    (goto-char (eglot--lsp-position-to-point (plist-get (plist-get move :cell) :start)))))

(defun leag-next-cell ()
  "Go to the next cell of a table.  Outside one, indent as usual."
  (interactive nil leag-mode)
  (unless (leag--move-to-cell nil)
    (call-interactively #'indent-for-tab-command)))

(defun leag-previous-cell ()
  "Go to the previous cell of a table."
  (interactive nil leag-mode)
  (unless (leag--move-to-cell t)
    (leag--require-server)
    (user-error "There is no table here")))

;;;; Closing tags

(defun leag--after-typing ()
  "Make the edit that a bracket calls for, if one has just been typed."
  (when-let* ((leag-close-tags)
              ((memq last-command-event '(?} ?> ?{ ?\])))
              ((leag--served-p))
              (params (list :textDocument (list :uri (leag--uri))
                            :position (eglot--pos-to-lsp-position)
                            :ch (string last-command-event)
                            :options '(:tabSize 2 :insertSpaces t)))
              ;; Typing must go on, so a server that is busy is not waited for.
              (edits (ignore-error jsonrpc-error
                       (jsonrpc-request (eglot-current-server) :textDocument/onTypeFormatting params
                                        :timeout 1)))
              ((not (seq-empty-p edits))))
    (let* ((range (plist-get (aref edits 0) :range))
           (start (eglot--lsp-position-to-point (plist-get range :start)))
           (replaces-typed-text (< start (point))))
      (delete-region start (eglot--lsp-position-to-point (plist-get range :end)))
      (insert (plist-get (aref edits 0) :newText))
      (unless replaces-typed-text
        (goto-char start)))))

;;;; The modes

(defvar leag-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "C-c C-a") #'leag-annotate)
    (define-key map (kbd "C-c C-e") #'leag-annotate-all)
    (define-key map (kbd "C-c C-f") #'leag-fix-all)
    (define-key map (kbd "C-c C-t") #'leag-hiding-mode)
    (define-key map (kbd "C-c C-d") #'leag-remove-annotation)
    (define-key map (kbd "C-c C-l") #'leag-link)
    (define-key map (kbd "TAB") #'leag-next-cell)
    (define-key map (kbd "<backtab>") #'leag-previous-cell)
    map))

(defvar leag-mode-syntax-table
  (let ((table (make-syntax-table text-mode-syntax-table)))
    ;; Prose need not balance anything.  The brackets of markup get their syntax from the scan.
    (map-char-table (lambda (characters syntax)
                      (when (memq (syntax-class syntax) '(4 5))
                        (modify-syntax-entry characters "." table)))
                    (standard-syntax-table))
    table))

;;;###autoload
(define-derived-mode leag-mode text-mode "LeAG"
  "Major mode for LeAG documents."
  :after-hook (leag--start-server)
  (leag-syntax-set-up)
  ;; Eglot would make the same edit, but leave point on the wrong side of it.
  (setq-local eglot-ignored-server-capabilities
              (cons :documentOnTypeFormattingProvider (bound-and-true-p eglot-ignored-server-capabilities)))
  (add-hook 'post-self-insert-hook #'leag--after-typing nil t))

(defconst leag--schema-keywords
  `((,(rx (or (group-n 1 "//" (* nonl))
              (group-n 2 (or (seq ?' (* (or (not (any "'\\\n")) (seq ?\\ nonl))) ?')
                             (seq ?/ (+ (or (not (any "/\\\n")) (seq ?\\ nonl))) ?/)))
              (group-n 3 (or ":Att" ":LinkTo" "<speaker>"))
              (seq bol (group-n 3 "Att" (+ blank) "of") (+ blank) (group-n 4 leag-word))
              (seq bol (group-n 6 leag-word) (group-n 7 (? "<speaker>") (? ":Att"))
                   (+ blank) (group-n 3 "of") (+ blank) (group-n 4 leag-word))
              (seq (group-n 3 (or (seq bol "root") "text" "tiled")) (or eol (any " \t=,|&?*+()")))
              "->"
              (seq bol (group-n 4 leag-word))
              (group-n 5 leag-word)))
     (1 'font-lock-comment-face nil t)
     (2 'leag-value nil t)
     (3 'leag-keyword nil t)
     (4 'leag-name nil t)
     (5 'leag-context nil t)
     (6 'leag-name nil t)
     (7 'leag-keyword nil t)))
  "One pattern for all tokens, so that none is found inside another.")

(defvar seag-mode-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?\" "." table)
    table))

;;;###autoload
(define-derived-mode seag-mode prog-mode "SeAG"
  "Major mode for SeAG schemas."
  :after-hook (leag--start-server)
  (setq-local comment-start "// ")
  (setq-local comment-start-skip "//+[ \t]*")
  (setq-local comment-use-syntax nil)
  (setq-local font-lock-defaults '(leag--schema-keywords t)))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.leag\\'" . leag-mode))
;;;###autoload
(add-to-list 'auto-mode-alist '("\\.seag\\'" . seag-mode))

(provide 'leag-mode)
;;; leag-mode.el ends here
