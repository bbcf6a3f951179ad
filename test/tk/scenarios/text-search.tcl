# Searches across lines, with every switch, among hidden text. Going backwards, Tk misses some that span lines.

proc place {} { return [between 1 6].[between 0 6] }

proc scenario {} {
    begin text text
    set text ""
    repeat [between 10 40] { append text [pick a a a b b o o " " "\n" "\n"] }
    act insert end $text
    if {[chance 25]} {
        act tag configure off -elide 1
        # Tk miscounts lines that hidden newlines join.
        set line [between 1 4]
        act tag add off $line.1 "$line.1 lineend"
    }
    repeat 12 {
        set switches {}
        set backwards [chance 40]
        set all [chance 60]
        if {$backwards} { lappend switches -backwards }
        if {$all} { lappend switches -all }
        if {[chance 50]} {
            lappend switches -regexp
            set pattern [pick a+ {[ab]+} {a[^b]*b} {o\W} {^a} {b$} {a.b} {\w\w}]
            if {!$backwards} { set pattern [pick $pattern {\n+} {a\s+\w} {\w\n\w} {b\n}] }
            if {!$backwards && [chance 20]} { lappend switches -nolinestop }
        } else {
            set pattern [pick a aa ab oo aba "a\n"]
            if {!$backwards} { set pattern [pick $pattern "a\nb" "\na" "\n\n"] }
        }
        # Across lines, Tk repeats overlapping matches and lets others pass a strict limit.
        set spans [expr {[regexp {\n|\\[ns]} $pattern] || "-nolinestop" in $switches}]
        if {$all && !$spans && [chance 50]} { lappend switches -overlap }
        if {[chance 50]} {
            if {!$backwards && !$spans && [chance 50]} { lappend switches -strictlimits }
            askList search {*}$switches $pattern [place] [place]
        } else {
            askList search {*}$switches $pattern [expr {$backwards ? "end" : "1.0"}]
        }
    }
}
