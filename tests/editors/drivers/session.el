;;; Opens each file of the job, with the real server, and acts as a user would.  -*- lexical-binding: t -*-

(require 'json)
(require 'eglot)
(prefer-coding-system 'utf-8)
(transient-mark-mode)

(defun wait-for (what condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Timed out waiting for %s" what))
      (accept-process-output nil 0.05))))

(defun diagnostics ()
  (wait-for "a diagnostic" (lambda () (flymake-start) (flymake-diagnostics)))
  (vconcat (mapcar (lambda (found)
                     (buffer-substring-no-properties (flymake-diagnostic-beg found)
                                                     (flymake-diagnostic-end found)))
                   (flymake-diagnostics))))

(defun edit (case)
  (let-alist case
    (let* ((before (buffer-string))
           (answers (append .answers nil))
           ;; Picks the first item that holds the next answer, or else types the answer.
           (completing-read-function
            (lambda (_prompt items &rest _)
              (let ((answer (pop answers)))
                (or (seq-find (lambda (item) (string-search answer item)) (all-completions "" items))
                    answer)))))
      (search-forward .at)
      (when (eq .select t)
        (push-mark (point) t t))
      (goto-char (match-beginning 0))
      (call-interactively
       (key-binding (kbd (pcase .action ("annotate" "C-c C-a") ("remove" "C-c C-d") ("link" "C-c C-l")))))
      (wait-for (concat "the edit of " .file) (lambda () (not (equal (buffer-string) before))))
      (string-remove-suffix "\n" (buffer-substring-no-properties (point-min) (point-max))))))

(defun type-keys (case)
  "The answers of CASE are keys and text."
  (let-alist case
    (search-forward .at)
    (goto-char (match-beginning 0))
    (seq-doseq (answer .answers)
      (pcase answer
        ("TAB" (call-interactively (key-binding (kbd "TAB"))))
        ("S-TAB" (call-interactively (key-binding (kbd "<backtab>"))))
        (_ (insert answer))))
    (string-remove-suffix "\n" (buffer-substring-no-properties (point-min) (point-max)))))

(defun play (case)
  (let-alist case
    (find-file .file)
    ;; Eglot connects after the command that visits the file, and batch mode has no command loop.
    (run-hooks 'post-command-hook)
    (wait-for "the server" #'eglot-managed-p)
    (cons .file (pcase .action
                  ("diagnose" (diagnostics))
                  ("type" (type-keys case))
                  (_ (edit case))))))

(let ((results (mapcar #'play (json-read-file "job.json"))))
  (with-temp-file "result.json" (insert (json-encode results))))
(eglot-shutdown-all)
