# Where tabs put the text after them. Both sides' font is 6 pixels wide.

proc scenario {} {
    set stops {}
    set position 0
    repeat [between 1 3] { lappend stops [incr position [expr {6 * [between 3 12]}]] [pick left left right center numeric] }
    begin text text -font {Courier -10} -borderwidth 0 -highlightthickness 0 -padx 0 -pady 0 -width 100 \
        -tabs $stops -tabstyle [pick tabular wordprocessor]
    show
    set fields {}
    repeat [between 2 4] { lappend fields [pick a word "a long cell" 12 3,75 1,000.5 0.25 "7 kg" ""] }
    act insert end [join $fields \t]
    update
    set last [string last \t [join $fields \t]]
    foreach index [list 1.[expr {$last + 1}] 1.end] {
        answerList [list count -xpixels 1.0 $index] [.w count -xpixels 1.0 $index] 2
    }
}
