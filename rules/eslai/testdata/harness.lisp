;;;; Loads translated programs, calls their functions, and prints a line for each fault.
;;;; A type is NUMBER, BOOLEAN, CHAR, UNIT, (LIST a), (PAIR a b) or (FUNCTION a b).

(defvar *file*)
(defvar *program* nil)
(defvar *values-seen* 0)

(defparameter *documented-errors*
  '("car of the empty list" "cdr of the empty list" "division by zero"))

(defun fault (control &rest arguments)
  (let ((*print-pretty* nil))
    (format t "~a: ~a~%" *file* (substitute #\Space #\Newline (format nil "~?" control arguments)))))

(defun own (name) (find-symbol name *program*))

(defun load-program (file package compiles)
  "Load FILE, by way of the file compiler if COMPILES. Any warning or note is a fault."
  (setf *file* file)
  (when *program* (delete-package *program*))
  ;; Under --script, SBCL prints no style warning and no note, so they have to be caught.
  (handler-bind (((or warning sb-ext:compiler-note) (lambda (c) (fault "loading signals ~a" c))))
    (load (if compiles (compile-file file :verbose nil :print nil) file)))
  (setf *program* (find-package package))
  ;; A program may only hand pairs on, and so not define them.
  (unless (fboundp (own "PAR"))
    (let ((*package* *program*))
      (eval (read-from-string "(cl:progn (cl:defun par (a b) (cl:vector a b))
                                         (cl:defun prim (p) (cl:svref p 0))
                                         (cl:defun seg (p) (cl:svref p 1)))")))))

(defun sample (type)
  (destructuring-bind (kind &optional a b) (if (atom type) (list type) type)
    (ecase kind
      (number (- (random 4) 1))
      (boolean (zerop (random 2)))
      (char (char "ac" (random 2)))
      (unit :unit)
      (list (loop repeat (random 3) collect (sample a)))
      (pair (funcall (own "PAR") (sample a) (sample b)))
      (function (lambda (argument) (check argument a) (sample b))))))

(defun check-call (function arguments type)
  (handler-case (check (apply function arguments) type)
    (error (e)
      (unless (member (princ-to-string e) *documented-errors* :test #'string=)
        (fault "~s on ~s signals ~a" function arguments e)))))

(defun check (value type)
  (incf *values-seen*)
  (destructuring-bind (kind &optional a b) (if (atom type) (list type) type)
    (ecase kind
      (number (check-type value rational))
      (boolean (check-type value boolean))
      (char (check-type value (or character string)))
      (unit (check-type value (eql :unit)))
      (list (dolist (item value) (check item a)))
      (pair (check (funcall (own "PRIM") value) a)
            (check (funcall (own "SEG") value) b))
      (function (check-call value (list (sample a)) b)))))

(defun try (name parameters result)
  "Call the function NAME on some samples of the types of its PARAMETERS."
  (loop repeat 5
        do (check-call (own (string-upcase name)) (mapcar #'sample parameters) result)))

(defun expect (wanted)
  "Compare what (test) gives or signals, as it is printed, with WANTED."
  (let* ((*package* *program*)
         (*print-pretty* nil)
         (got (handler-case (prin1-to-string (eval (read-from-string "(test)")))
                (error (e) (princ-to-string e)))))
    (incf *values-seen*)
    (unless (string= got wanted)
      (fault "got ~a, and not ~a" got wanted))))

(defun finish ()
  (when (zerop *values-seen*)
    (fault "no value was seen")))
