;;; leag-hiding.el --- Hide LeAG's markup, and show annotations in colour  -*- lexical-binding: t -*-

;;; Commentary:

;; The server says what is markup, and which colour the text has.  Overlays are slow in their thousands, so
;; only the part round the window has them.

;;; Code:

(require 'leag-server)
(require 'seq)

(declare-function eglot--lsp-position-to-point "ext:eglot")
(declare-function eglot-current-server "ext:eglot")
(declare-function jsonrpc-async-request "ext:jsonrpc")
(defvar leag-hiding-mode)

(defface leag-text-0 '((t :foreground "#d9730d")) "Annotated text in `leag-hiding-mode'." :group 'leag)
(defface leag-text-1 '((t :foreground "#1f9d6b")) "Annotated text in `leag-hiding-mode'." :group 'leag)
(defface leag-text-2 '((t :foreground "#b866d9")) "Annotated text in `leag-hiding-mode'." :group 'leag)
(defface leag-text-3 '((t :foreground "#2f8fe0")) "Annotated text in `leag-hiding-mode'." :group 'leag)
(defface leag-text-4 '((t :foreground "#e0558a")) "Annotated text in `leag-hiding-mode'." :group 'leag)
(defface leag-text-5 '((t :foreground "#9a9412")) "Annotated text in `leag-hiding-mode'." :group 'leag)
(defface leag-text-6 '((t :foreground "#149fa8")) "Annotated text in `leag-hiding-mode'." :group 'leag)
(defface leag-text-7 '((t :foreground "#8a7ff0")) "Annotated text in `leag-hiding-mode'." :group 'leag)

(defconst leag--margin 6000
  "So many characters before and after the window are made ready to be scrolled to.")

(defvar-local leag--drawn nil
  "The start and the end of what has its overlays, and the buffer's tick at the time.")
(defvar-local leag--revealed nil
  "The overlays of markup that is in sight, since point is on its line.")
(defvar-local leag--hiding-timer nil)

(defun leag--overlay (range &rest properties)
  "Give the protocol's RANGE an overlay with PROPERTIES."
  (let ((overlay (make-overlay (eglot--lsp-position-to-point (plist-get range :start))
                               (eglot--lsp-position-to-point (plist-get range :end))
                               nil t)))
    (overlay-put overlay 'leag-hiding t)
    (overlay-put overlay 'evaporate t)
    (while properties
      (overlay-put overlay (pop properties) (pop properties)))))

(defun leag--clear-overlays ()
  "Show the buffer as it is."
  (save-restriction
    (widen)
    (remove-overlays nil nil 'leag-hiding t)))

(defun leag--draw (answer)
  "Make the overlays that the server's ANSWER describes."
  (leag--clear-overlays)
  (overlay-recenter (point-max))
  (seq-doseq (range (plist-get answer :hidden))
    (leag--overlay range 'invisible 'leag 'leag-markup t))
  (seq-do-indexed (lambda (ranges number)
                    (seq-doseq (range ranges)
                      (leag--overlay range 'face (intern (format "leag-text-%d" number)))))
                  (plist-get answer :colours)))

(defun leag--reveal ()
  "Show the markup that touches the line of point, and hide what was shown before.
A table is one piece with the end of the line that it describes, and so comes with that line."
  (dolist (overlay leag--revealed)
    (overlay-put overlay 'invisible 'leag))
  (setq leag--revealed (seq-filter (lambda (overlay) (overlay-get overlay 'leag-markup))
                                   (overlays-in (line-beginning-position) (1+ (line-end-position)))))
  (dolist (overlay leag--revealed)
    (overlay-put overlay 'invisible nil)))

(defun leag--in-sight ()
  "The start and the end of what this buffer's window shows, or else of point."
  (if-let* ((window (get-buffer-window)))
      (cons (min (point) (window-start window)) (max (point) (or (window-end window) (point))))
    (cons (point) (point))))

(defun leag--fetch (buffer)
  "Ask the server about the part of BUFFER that is in sight, and draw its answer."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (when (and leag-hiding-mode (leag--served-p))
        (let ((start (max (point-min) (- (car (leag--in-sight)) leag--margin)))
              (end (min (point-max) (+ (cdr (leag--in-sight)) leag--margin)))
              (tick (buffer-chars-modified-tick)))
          (jsonrpc-async-request
           (eglot-current-server) :workspace/executeCommand
           (leag--as-command "leag.plainText" (list :range (leag--range start end)))
           :timeout 60
           ;; An edit that overtakes the request makes it fail, and leads to another.
           :error-fn #'ignore
           :success-fn (lambda (answer) (leag--receive buffer (list start end tick) answer))))))))

(defun leag--receive (buffer drawn answer)
  "Draw ANSWER in BUFFER, unless that has changed.  DRAWN is as `leag--drawn'."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (when (and leag-hiding-mode (eq (nth 2 drawn) (buffer-chars-modified-tick)))
        (setq leag--drawn drawn)
        (leag--draw answer)
        (leag--follow-point)))))

(defun leag--follow-point ()
  "Show the markup at point, and soon ask the server again if the text or the view has changed."
  (leag--reveal)
  (when leag--hiding-timer
    (cancel-timer leag--hiding-timer))
  (setq leag--hiding-timer (run-with-timer 0.1 nil #'leag--fetch-if-stale (current-buffer))))

(defun leag--fetch-if-stale (buffer)
  "Fetch for BUFFER, unless what is drawn still holds for all that is in sight."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (pcase-let ((`(,start ,end ,tick) leag--drawn)
                  (`(,first . ,last) (leag--in-sight)))
        (unless (and (eq tick (buffer-chars-modified-tick)) (<= start first) (<= (min last (point-max)) end))
          (leag--fetch buffer))))))

(define-minor-mode leag-hiding-mode
  "Hide the markup, except on the line of point, and show annotated text in colour."
  :lighter " Hidden"
  (setq leag--drawn nil)
  (cond
   (leag-hiding-mode
    (unless (leag--served-p)
      (setq leag-hiding-mode nil)
      (leag--require-server))
    (add-to-invisibility-spec 'leag)
    (add-hook 'post-command-hook #'leag--follow-point nil t)
    (add-hook 'change-major-mode-hook #'leag--clear-overlays nil t)
    (leag--follow-point))
   (t
    (remove-hook 'post-command-hook #'leag--follow-point t)
    (remove-from-invisibility-spec 'leag)
    (leag--clear-overlays))))

(provide 'leag-hiding)
;;; leag-hiding.el ends here
