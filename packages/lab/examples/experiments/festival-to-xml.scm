;; Reads text from standard input and writes Festival's tokens, words, syllables and phones as ECESS-like XML.
(voice_cmu_us_slt_arctic_hts)

(define (escaped text)
  (apply string-append
         (mapcar (lambda (letter)
                   (cadr (or (assoc_string letter '(("&" "&amp;") ("<" "&lt;") ("\"" "&quot;"))) (list letter letter))))
                 (symbolexplode text))))

;; Universal Dependencies classes, from the kind of function word or else the Penn tag.
(define (word-class word)
  (cadr (or (assoc_string (item.feat word "gpos")
                          '((det DET) (in ADP) (to PART) (md AUX) (aux AUX) (cc CCONJ) (wp PRON) (pps PRON)))
            (let ((tag (item.feat word "pos")))
              (list tag
                    (cond ((string-matches tag "v.*") 'VERB)
                          ((string-matches tag "j.*") 'ADJ)
                          ((string-matches tag "rb.*") 'ADV)
                          ((string-matches tag "prp.*") 'PRON)
                          ((string-matches tag "cd") 'NUM)
                          (t 'NOUN)))))))

(define (write-syllable syllable)
  (format t "<syllable stress=\"%s\"/>" (item.feat syllable "stress"))
  (mapcar (lambda (phone) (format t "<PHON phoneme=\"%s\"/>" (item.name phone))) (item.daughters syllable)))

(define (syllables-of word)
  (let ((structure (item.relation word 'SylStructure)))
    (and structure (item.daughters structure))))

(define (write-word word)
  (if (syllables-of word)
      (begin
        (format t "<WORD word=\"%s\"><POS class=\"%s\"/>" (escaped (item.name word)) (word-class (item.relation word 'Word)))
        (mapcar write-syllable (syllables-of word))
        (format t "</WORD>"))))

(define (write-tokens token)
  (while token
    (format t "<TOKEN token=\"%s\">" (escaped (item.name token)))
    (mapcar write-word (item.daughters token))
    (format t "</TOKEN>\n")
    (if (not (string-matches (item.feat token "punc") "0?"))
        (format t "<TOKEN token=\"%s\"/>\n" (escaped (item.feat token "punc"))))
    (set! token (item.next token))))

(define (write-sentence utterance)
  (mapcar (lambda (step) (step utterance)) (list Token_POS Token POS Phrasify Word))
  (format t "<s>\n")
  (write-tokens (utt.relation.first utterance 'Token))
  (format t "</s>\n")
  utterance)

(set! tts_hooks (list write-sentence))
(format t "<tts xml:lang=\"en-US\">\n")
(tts_file "-" nil)
(format t "</tts>\n")
