# A text that holds only some lines, and commands that take several ranges. Tk gets tag ranges wrong at both
# limits, and counts characters that lie beyond `end`; those are left out.

proc place {} { pick [between 1 6].[between 0 5] [between 1 4].[between 0 3] [between 1 4].end end insert }

proc scenario {} {
    begin text text
    set text ""
    repeat 9 { append text [string range "ab cd ef" 0 [between -1 7]] \n }
    act insert end $text
    act mark set insert [between 1 9].1
    repeat 3 { act tag add t [between 1 9].[between 0 3] [between 1 9].[between 0 3] }
    act tag configure off -elide 1
    act tag add off 4.1 4.end
    set start [between 1 5]
    act configure -startline [pick $start $start ""] -endline [pick [expr {$start + [between 1 4]}] 8 ""]
    act mark set insert 1.0
    repeat 15 {
        switch [between 1 10] {
            1 { act insert [place] [pick x "x\ny" "\n"] }
            2 { act delete [place] [place] }
            3 { act delete 1.[between 0 5] 1.[between 0 5] 1.[between 0 5] 1.[between 0 7] }
            4 { askList get 1.0 [place] [place] [place] 1.0 end 1.0 end }
            5 { ask get -displaychars [place] [place] }
            6 { ask index "[pick 1.2 1.end insert end] [pick + -][between 1 9][pick chars lines anychars displaychars displayindices]" }
            7 { askList tag names 1.[between 0 3] }
            8 { askList search -all [pick a d x] 1.0 }
            9 { ask index [place] }
            10 { ask count -chars [place] [place] }
        }
    }
    ask index end
    ask cget -startline
    ask cget -endline
    act configure -startline "" -endline ""
    ask get 1.0 end
}
