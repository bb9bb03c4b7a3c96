;;; For each file of the job, the face of each character.  -*- lexical-binding: t -*-

;; A file is typed line by line, and highlighted as it would be on the screen, so stale faces show.

(require 'json)
(prefer-coding-system 'utf-8)
(setq leag-start-server nil)

(defun faces-of-line ()
  (vconcat (mapcar (lambda (position) (format "%s" (or (get-text-property position 'face) "")))
                   (number-sequence (point) (1- (line-end-position))))))

(defun faces (file)
  (with-current-buffer (find-file-noselect file)
    (let ((lines (split-string (string-remove-suffix "\n" (buffer-string)) "\n"))
          (noninteractive nil)
          result)
      (erase-buffer)
      (font-lock-mode)
      (dolist (line lines)
        (goto-char (point-max))
        (insert line "\n")
        (jit-lock-fontify-now))
      (goto-char (point-min))
      (while (not (eobp))
        (push (faces-of-line) result)
        (forward-line))
      (vconcat (nreverse result)))))

(let ((result (vconcat (mapcar #'faces (json-read-file "job.json")))))
  (with-temp-file "result.json" (insert (json-encode result))))
