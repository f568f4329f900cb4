;; Plays a tape: one 32-bit entry for each write of a view, beside the UTF-16 of the strings that it wrote.
;; It gives UTF-8. player.ts fills the memory, and tape.ts describes the entries.
;;
;; Loads and stores are wider than they need to be. What is stored past the output's end is overwritten by the next
;; entry, and is never handed out.
(module
  (memory (export "memory") 160 160)

  ;; Where `play` stopped: the tape at 0 and the text at 4.
  ;; The last high surrogate at 8, and at 12 where the U+FFFD that stands for it ends.

  ;; By its low four bits, the one character that needs a reference, or else zero. The row at 16 is for raw text.
  (data (i32.const 34) "\22\00\00\00&'\00\00\00\00<\00>")
  ;; A vector of 15. As a constant it would be built again for each use.
  (data (i32.const 48) "\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f")

  ;; Two tables give each unit's output in eight bytes, the last of which is its length. The one for raw text is at
  ;; 0x80000, and the one for encoded text at 0x100000. All but the five references are filled in when first met.
  (data (i32.const 0x100110) "&quot;\00\06")
  (data (i32.const 0x100130) "&amp;\00\00\05&#39;\00\00\05")
  (data (i32.const 0x1001e0) "&lt;\00\00\00\04")
  (data (i32.const 0x1001f0) "&gt;\00\00\00\04")

  ;; A code point's four groups of six bits, each in a byte, with the highest first.
  (func $spread (param $point i32) (result i32)
    (i32.and (i32.const 0x3f3f3f3f) (i32.or
      (i32.or
        (i32.shr_u (local.get $point) (i32.const 18))
        (i32.and (i32.shr_u (local.get $point) (i32.const 4)) (i32.const 0xff00)))
      (i32.or
        (i32.and (i32.shl (local.get $point) (i32.const 10)) (i32.const 0xff0000))
        (i32.shl (local.get $point) (i32.const 24))))))

  ;; A unit beyond ASCII is seldom alone, so up to 32 go through the table, with no branch on what they are.
  ;; Gives where the text and the output then stand.
  (func $wide (param $text i32) (param $end i32) (param $out i32) (param $table i32) (result i32 i32)
    (local $row i32) (local $unit i32) (local $more i32) (local $word i64)

    (local.set $row (i32.add (local.get $text) (i32.const 64)))
    (local.set $end (select (local.get $end) (local.get $row) (i32.lt_u (local.get $end) (local.get $row))))
    (block $done (loop $resume
      (block $missing (loop $lookUp
        (local.set $unit (i32.load16_u (local.get $text)))
        (local.set $row (i32.add (local.get $table) (i32.shl (local.get $unit) (i32.const 3))))
        (br_if $missing (i64.eqz (local.tee $word (i64.load (local.get $row)))))
        (i64.store (local.get $out) (local.get $word))
        (local.set $out (i32.add (local.get $out) (i32.wrap_i64 (i64.shr_u (local.get $word) (i64.const 56)))))
        (local.set $text (i32.add (local.get $text) (i32.const 2)))
        (br_if $lookUp (i32.lt_u (local.get $text) (local.get $end)))
        (br $done)))

      ;; Any unit but a surrogate gets its row. `more` is how many bytes follow the first.
      (if (i32.ne (i32.shr_u (local.get $unit) (i32.const 11)) (i32.const 27)) (then
        (local.set $more
          (i32.add (i32.gt_u (local.get $unit) (i32.const 0x7f)) (i32.gt_u (local.get $unit) (i32.const 0x7ff))))
        (i32.store8 offset=7 (local.get $row) (i32.add (local.get $more) (i32.const 1)))
        (i32.store (local.get $row) (select
          (i32.or
            (i32.add (i32.const 0x8080a0) (i32.shl (local.get $more) (i32.const 5)))
            (i32.shr_u (call $spread (local.get $unit)) (i32.sub (i32.const 24) (i32.shl (local.get $more) (i32.const 3)))))
          (local.get $unit)
          (local.get $more)))
        (br $resume)))

      ;; A half is written as U+FFFD. A low half straight after a high one, even in another entry, replaces that.
      (i32.store (local.get $out) (i32.const 0xbdbfef))
      (if (i32.lt_u (local.get $unit) (i32.const 0xdc00))
        (then
          (i32.store (i32.const 8) (local.get $unit))
          (i32.store (i32.const 12) (i32.add (local.get $out) (i32.const 3))))
        (else (if (i32.eq (local.get $out) (i32.load (i32.const 12))) (then
          (i32.store (i32.sub (local.get $out) (i32.const 3)) (i32.or
            (i32.const 0x808080f0)
            (call $spread (i32.add
              (i32.shl (i32.load (i32.const 8)) (i32.const 10))
              (i32.sub (local.get $unit) (i32.const 0x35fdc00))))))
          (local.set $out (i32.sub (local.get $out) (i32.const 2)))))))
      (local.set $out (i32.add (local.get $out) (i32.const 3)))
      (local.set $text (i32.add (local.get $text) (i32.const 2)))
      (br_if $resume (i32.lt_u (local.get $text) (local.get $end)))))
    (local.get $text)
    (local.get $out))

  ;; Stops at the tape's end, when the text runs out, or once the output has passed `outLimit`. Gives the output's end.
  (func (export "play")
    (param $tapeEnd i32) (param $textEnd i32) (param $out i32) (param $outLimit i32) (result i32)
    (local $tape i32) (local $text i32) (local $entry i32) (local $end i32) (local $count i32) (local $unit i32)
    (local $word i64) (local $part i64) (local $bytes v128) (local $special v128) (local $low v128)

    (local.set $tape (i32.load (i32.const 0)))
    (local.set $text (i32.load (i32.const 4)))
    (local.set $low (v128.load (i32.const 48)))

    (block $stop (loop $next
      (br_if $stop (i32.ge_u (local.get $tape) (local.get $tapeEnd)))
      (br_if $stop (i32.gt_u (local.get $out) (local.get $outLimit)))
      (local.set $entry (i32.load (local.get $tape)))
      (local.set $tape (i32.add (local.get $tape) (i32.const 4)))

      ;; A static run. The entry is the address of its size, which its bytes follow.
      (if (i32.eqz (i32.and (local.get $entry) (i32.const 3))) (then
        (local.set $end (i32.add (local.get $out) (i32.load (local.get $entry))))
        (loop $copy
          (v128.store (local.get $out) (v128.load offset=4 (local.get $entry)))
          (v128.store offset=16 (local.get $out) (v128.load offset=20 (local.get $entry)))
          (v128.store offset=32 (local.get $out) (v128.load offset=36 (local.get $entry)))
          (v128.store offset=48 (local.get $out) (v128.load offset=52 (local.get $entry)))
          (local.set $entry (i32.add (local.get $entry) (i32.const 64)))
          (local.set $out (i32.add (local.get $out) (i32.const 64)))
          (br_if $copy (i32.lt_u (local.get $out) (local.get $end))))
        (local.set $out (local.get $end))
        (br $next)))

      (local.set $count (i32.shr_u (local.get $entry) (i32.const 2)))
      (local.set $entry (i32.and (local.get $entry) (i32.const 3)))

      ;; An integer of up to eight digits. It is halved three times within one word, with no branch to mispredict.
      (if (i32.eq (local.get $entry) (i32.const 3)) (then
        (local.set $unit (i32.div_u (local.get $count) (i32.const 10000)))
        (local.set $word (i64.or
          (i64.extend_i32_u (local.get $unit))
          (i64.shl
            (i64.extend_i32_u (i32.sub (local.get $count) (i32.mul (local.get $unit) (i32.const 10000))))
            (i64.const 32))))
        ;; Times 10486, shifted by 20, divides by 100.
        (local.set $part (i64.and
          (i64.shr_u (i64.mul (local.get $word) (i64.const 10486)) (i64.const 20))
          (i64.const 0x0000007f0000007f)))
        (local.set $word (i64.or
          (local.get $part)
          (i64.shl (i64.sub (local.get $word) (i64.mul (local.get $part) (i64.const 100))) (i64.const 16))))
        ;; Times 103, shifted by 10, divides by 10.
        (local.set $part (i64.and
          (i64.shr_u (i64.mul (local.get $word) (i64.const 103)) (i64.const 10))
          (i64.const 0x000f000f000f000f)))
        (local.set $word (i64.or
          (local.get $part)
          (i64.shl (i64.sub (local.get $word) (i64.mul (local.get $part) (i64.const 10))) (i64.const 8))))
        ;; The bits that the leading zeros take. The last digit always stays.
        (local.set $part (i64.and (i64.ctz (i64.or (local.get $word) (i64.const 0x0100000000000000))) (i64.const 56)))
        (i64.store (local.get $out)
          (i64.shr_u (i64.or (local.get $word) (i64.const 0x3030303030303030)) (local.get $part)))
        (local.set $out (i32.sub
          (i32.add (local.get $out) (i32.const 8))
          (i32.shr_u (i32.wrap_i64 (local.get $part)) (i32.const 3))))
        (br $next)))

      ;; A string. If only its start is here, the rest stays on the tape for the next call.
      (local.set $end (i32.add (local.get $text) (i32.shl (local.get $count) (i32.const 1))))
      (if (i32.gt_u (local.get $end) (local.get $textEnd)) (then
        (local.set $tape (i32.sub (local.get $tape) (i32.const 4)))
        (br_if $stop (i32.eq (local.get $text) (local.get $textEnd)))
        (i32.store (local.get $tape)
          (i32.or (i32.shl (i32.sub (local.get $end) (local.get $textEnd)) (i32.const 1)) (local.get $entry)))
        (local.set $end (local.get $textEnd))))
      (local.set $special (v128.load (i32.shl (local.get $entry) (i32.const 4))))

      (loop $sixteen
        ;; A unit beyond ASCII narrows to a byte with its top bit set, or from U+8000 on to zero, which each row matches.
        (local.set $bytes (i8x16.narrow_i16x8_u (v128.load (local.get $text)) (v128.load offset=16 (local.get $text))))
        (v128.store (local.get $out) (local.get $bytes))
        (local.set $count (i8x16.bitmask (v128.or
          (local.get $bytes)
          (i8x16.eq
            (local.get $bytes)
            (i8x16.swizzle (local.get $special) (v128.and (local.get $bytes) (local.get $low)))))))
        (local.set $unit (i32.shr_u (i32.sub (local.get $end) (local.get $text)) (i32.const 1)))
        ;; Fixed steps let the processor run ahead through clean text.
        (if (i32.and (i32.eqz (local.get $count)) (i32.gt_u (local.get $unit) (i32.const 16))) (then
          (local.set $out (i32.add (local.get $out) (i32.const 16)))
          (local.set $text (i32.add (local.get $text) (i32.const 32)))
          (br $sixteen)))
        (local.set $count (i32.ctz (local.get $count)))
        (if (i32.ge_u (local.get $count) (local.get $unit)) (then
          (local.set $out (i32.add (local.get $out) (local.get $unit)))
          (local.set $text (local.get $end))
          (br $next)))
        (local.set $out (i32.add (local.get $out) (local.get $count)))
        (local.set $text (i32.add (local.get $text) (i32.shl (local.get $count) (i32.const 1))))

        (local.set $unit (i32.load16_u (local.get $text)))
        ;; One of the five. NUL goes the other way.
        (if (i32.lt_u (i32.sub (local.get $unit) (i32.const 1)) (i32.const 0x7f)) (then
          (local.set $unit (i32.shl (local.get $unit) (i32.const 3)))
          (i64.store (local.get $out) (i64.load offset=0x100000 (local.get $unit)))
          (local.set $out (i32.add (local.get $out) (i32.load8_u offset=0x100007 (local.get $unit))))
          (local.set $text (i32.add (local.get $text) (i32.const 2)))
          (br $sixteen)))

        (call $wide (local.get $text) (local.get $end) (local.get $out) (i32.shl (local.get $entry) (i32.const 19)))
        (local.set $out)
        (br_if $sixteen (i32.lt_u (local.tee $text) (local.get $end))))
      (br $next)))

    (i32.store (i32.const 0) (local.get $tape))
    (i32.store (i32.const 4) (local.get $text))
    (local.get $out)))
