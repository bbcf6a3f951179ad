# Editing, selection and the marked entries, and the flow of boxes into cells with the views that result.
# Steps around these faults of Tix: `selection includes` crashes in an empty list; `nearest` beside the cells gives an
# entry of the next line, or the last; `see` goes by the entry's own size and not its cell's; the views count the frame.
package require Tix

proc index {} { pick [between 0 30] [between 0 9] [between 0 9] end }

proc view {axis} { answerList [list $axis] [lindex [.w $axis] 0] 0.0001 }

proc change {} {
    switch [pick insert insert insert delete deleteOne set setOne clear clearAll mark mark unmark rename bad] {
        insert { act insert [index] -text v[incr ::serial] }
        delete { act delete [between 0 9] [between 0 9] }
        deleteOne { act delete [index] }
        set { act selection set [index] [index] }
        setOne { act selection set [index] }
        clear { act selection clear [index] [index] }
        clearAll { act selection clear }
        mark { act [pick anchor dragsite dropsite] set [index] }
        unmark { act [pick anchor dragsite dropsite] clear }
        rename { act entryconfigure [index] -text r[incr ::serial] }
        bad { act {*}[pick {insert 0 -itemtype nothing} {insert 0 -window x} {see nowhere} {selection set -1}] }
    }
}

proc editing {} {
    set ::serial 0
    begin tlist tixTList -itemtype text
    repeat [between 5 20] { act insert end -text v[incr ::serial] }
    repeat 14 {
        change
        askList info selection
        ask info [pick anchor size]
        ask entrycget [index] -text
    }
}

proc flowing {} {
    set vertical [chance 50]
    begin tlist tixTList -orient [expr {$vertical ? "vertical" : "horizontal"}] -bd 0 -highlightthickness 0 \
        -padx [between 0 4] -pady [between 0 4]
    set even [chance 50]
    set size [list [between 10 40] [between 10 40]]
    for {set n [between 1 60]} {$n > 0} {incr n -1} {
        if {!$even} { set size [list [between 10 40] [between 10 40]] }
        frame .w.f$n -width [lindex $size 0] -height [lindex $size 1]
        .w insert end -itemtype window -window .w.f$n
        emit [list box end {*}$size]
    }
    wm geometry . 400x400
    set axis [expr {$vertical ? "xview" : "yview"}]
    repeat 3 {
        lassign [list [between 60 300] [between 60 300]] width height
        place .w -width $width -height $height
        update
        emit [list resize $width $height]
        repeat 4 {
            switch [pick moveto pages [expr {$even ? "see" : "moveto"}]] {
                moveto { act $axis moveto [pick 0 0.125 0.25 0.5 1] }
                pages { act $axis scroll [pick -1 1] pages }
                see { act see [index] }
            }
            update
            view $axis
            set along [between 0 [expr {($vertical ? $height : $width) - 49}]]
            set across [between -5 320]
            set point [expr {$vertical ? [list $across $along] : [list $along $across]}]
            if {[.w nearest {*}$point] != [.w index end]} { ask nearest {*}$point }
        }
    }
}

proc scenario {} { [pick editing flowing] }
