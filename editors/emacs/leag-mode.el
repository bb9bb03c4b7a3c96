;;; leag-mode.el --- Major modes for LeAG documents and SeAG schemas  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1") (eglot "1.9"))
;; Keywords: languages, text

;;; Commentary:

;; Highlighting for .leag and .seag files, and `leag lsp' through Eglot.  The commands here ask the user;
;; the server makes the edit, or says why it cannot.

;;; Code:

(require 'leag-syntax)
(require 'seq)
(require 'subr-x)
(require 'thingatpt)

(defvar eglot-server-programs)
(declare-function eglot--apply-text-edits "ext:eglot")
(declare-function eglot--lsp-position-to-point "ext:eglot")
(declare-function eglot--path-to-uri "ext:eglot")
(declare-function eglot--pos-to-lsp-position "ext:eglot")
(declare-function eglot--signal-textDocument/didChange "ext:eglot")
(declare-function eglot-current-server "ext:eglot")
(declare-function eglot-ensure "ext:eglot")
(declare-function jsonrpc-request "ext:jsonrpc")

(defcustom leag-program "leag"
  "The name or path of the leag program."
  :type 'string
  :group 'leag)

(defcustom leag-start-server t
  "Whether visiting a LeAG or SeAG file starts the language server."
  :type 'boolean
  :group 'leag)

;;;; The server

(defun leag--server-command (&rest _)
  "The command that Eglot runs."
  (list (or (executable-find leag-program) leag-program) "lsp"))

(with-eval-after-load 'eglot
  ;; Eglot takes each language's id from the name of its mode.
  (add-to-list 'eglot-server-programs '((leag-mode seag-mode) . leag--server-command)))

(defun leag--start-server ()
  "Start the server for this buffer, or say what is missing."
  (when (and leag-start-server buffer-file-name)
    (cond ((not (executable-find leag-program))
           (message "The program %s was not found.  Install it, or set `leag-program'" leag-program))
          ((not (require 'eglot nil t))
           (message "LeAG is checked as you type once Eglot is installed: M-x package-install RET eglot"))
          (t (eglot-ensure)))))

(defun leag--execute (command &rest details)
  "Run the server's COMMAND on this buffer, with the property list DETAILS."
  (eglot--signal-textDocument/didChange)
  (let ((uri (if (fboundp 'eglot-path-to-uri)
                 (eglot-path-to-uri buffer-file-name)
               (eglot--path-to-uri buffer-file-name))))
    (jsonrpc-request (eglot-current-server) :workspace/executeCommand
                     (list :command command :arguments (vector (append (list :uri uri) details))))))

(defun leag--edit (command &rest details)
  "Run COMMAND with DETAILS, and take its edit without a question."
  (dlet ((eglot-confirm-server-initiated-edits nil)
         (eglot-confirm-server-edits nil))
    (apply #'leag--execute command details)))

(defun leag--require-server ()
  "Signal an error unless the server runs for this buffer."
  (unless (and (featurep 'eglot) (eglot-current-server))
    (user-error "The leag server does not run for this buffer.  Start it with M-x eglot")))

(defun leag--range (start end)
  "The protocol's range from START to END."
  (list :start (eglot--pos-to-lsp-position start) :end (eglot--pos-to-lsp-position end)))

(defun leag--read-name (prompt kind start end)
  "Ask with PROMPT for a name, and offer those of KIND that suit START to END."
  (let* ((known (append (plist-get (leag--execute "leag.names" :range (leag--range start end)) kind) nil))
         (name (string-trim (completing-read (format-prompt prompt (car known))
                                             known nil nil nil nil known))))
    (if (string-empty-p name) (user-error "No name was given") name)))

;;;; Commands

(defun leag-annotate (&optional name)
  "Annotate the region, or else the word at point, as an element called NAME."
  (interactive nil leag-mode)
  (leag--require-server)
  (pcase-let ((`(,start . ,end) (or (and (use-region-p) (cons (region-beginning) (region-end)))
                                    (bounds-of-thing-at-point 'word)
                                    (user-error "Select the text to annotate first"))))
    (leag--edit "leag.annotateSelection"
                :range (leag--range start end)
                :name (or name (leag--read-name "Annotate as" :elements start end)))
    (deactivate-mark)))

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
  (when-let* (((featurep 'eglot))
              ((eglot-current-server))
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

;;;; The modes

(defvar leag-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "C-c C-a") #'leag-annotate)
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
  (leag-syntax-set-up))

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
