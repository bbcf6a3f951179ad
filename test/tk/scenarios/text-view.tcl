# Scrolling and display lines, in a fixed-width font, so that no pixel size matters.

proc index {} { return [between 1 60].[between 0 30] }

proc scenario {} {
    set wrap [pick none char word]
    begin text text -font {Courier -14} -width 20 -height [pick 7 9 11] -wrap $wrap
    show
    set text ""
    repeat 60 { append text [string repeat "abc defg " [pick 0 1 1 2 3 5]]z\n }
    act insert end $text
    repeat 12 {
        switch [pick top see near units pages edit] {
            top { act yview [index] }
            see { act see [between 1 60].0 }
            near { act see [.w index "@0,0 [pick {- 1} {- 2} {+ 2}] lines linestart"] }
            units { act yview scroll [between -6 6] units }
            pages { act yview scroll [pick -1 1] pages }
            edit { act insert [between 1 60].end "\nnew" }
        }
        .w sync
        update
        # Tk centres a few pixels too low, which leaves a sliver of one more line at the top.
        ask index @0,10
        act yview [.w index @0,10]
        update
        if {$wrap eq "none"} { step fractions yview }
        ask index "[index] display [pick linestart lineend]"
        ask index "[between 5 55].0 + [between -4 4] display lines"
        ask count -displaylines [between 1 30].0 [between 30 60].0
    }
}
