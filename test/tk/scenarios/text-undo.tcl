# Replace, undo, redo, separators, the depth limit and the modified flag.

proc words {} { pick alpha "beta\n" "\n" x "one two" "a\nb\nc" }

# Ranges stop short of the final newline, since Tk's undo puts back one newline too many there.
proc index {} { .w index "1.0 + [between 0 [.w count 1.0 {end - 1 chars}]] chars" }

proc range {} {
    set first [index]
    set last [.w index "$first + [between 1 6] chars"]
    list $first [expr {[.w compare $last == end] ? [.w index "end - 1 chars"] : $last}]
}

proc scenario {} {
    begin text text -undo 1 -autoseparators [pick 1 1 0] -maxundo [pick 0 0 0 3]
    act insert end "first line\nsecond line\nthird"
    act edit reset
    repeat 20 {
        set range [range]
        if {[.w compare [lindex $range 0] == [lindex $range 1]]} continue
        set change [pick insert insert delete delete replace undo undo redo]
        switch $change {
            insert { act insert [index] [words] }
            delete { act delete {*}$range }
            replace { act replace {*}$range [words] }
            undo { act edit undo }
            redo { act edit redo }
        }
        # Tk counts only closed groups against the limit, and leaves the group before an undone one open.
        if {[.w cget -maxundo] || $change in {undo redo} || [chance 25]} { act edit separator }
        ask get 1.0 end
        ask edit canredo
    }
}
