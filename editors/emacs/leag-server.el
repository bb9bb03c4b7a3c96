;;; leag-server.el --- Start `leag lsp', and send it commands  -*- lexical-binding: t -*-

;;; Commentary:

;; Eglot has no public functions for most of this, so its private ones are declared here.

;;; Code:

(require 'leag-syntax)

(defvar eglot-server-programs)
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

(defun leag--uri ()
  "The URI of this buffer.  The server is sent what has been typed, so that it can be asked about it."
  (eglot--signal-textDocument/didChange)
  (if (fboundp 'eglot-path-to-uri)
      (eglot-path-to-uri buffer-file-name)
    (eglot--path-to-uri buffer-file-name)))

(defun leag--as-command (command details)
  "The parameters that run COMMAND on this buffer, with the property list DETAILS."
  (list :command command :arguments (vector (append (list :uri (leag--uri)) details))))

(defun leag--execute (command &rest details)
  "Run the server's COMMAND on this buffer, with the property list DETAILS."
  (jsonrpc-request (eglot-current-server) :workspace/executeCommand (leag--as-command command details)
                   :timeout 60))

(defun leag--served-p ()
  "Whether the server runs for this buffer."
  (and (featurep 'eglot) (eglot-current-server)))

(defun leag--edit (command &rest details)
  "Run COMMAND with DETAILS, and take its edit without a question."
  (dlet ((eglot-confirm-server-initiated-edits nil)
         (eglot-confirm-server-edits nil))
    (apply #'leag--execute command details)))

(defun leag--require-server ()
  "Signal an error unless the server runs for this buffer."
  (unless (leag--served-p)
    (user-error "The leag server does not run for this buffer.  Start it with M-x eglot")))

(defun leag--range (start end)
  "The protocol's range from START to END."
  (list :start (eglot--pos-to-lsp-position start) :end (eglot--pos-to-lsp-position end)))

(provide 'leag-server)
;;; leag-server.el ends here
