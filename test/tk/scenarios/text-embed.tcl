# Elided text, embedded images, count, search -all, dump and the order of marks.

image create photo dot -width 10 -height 10

proc index {} { .w index "1.0 + [between 0 [expr {[.w count 1.0 end] - 1}]] indices" }

# Ranges stop short of the final newline, which TkFX never hides.
proc range {} { lsort -command {apply {{a b} {expr {[.w compare $a > $b] - [.w compare $a < $b]}}}} [list [index] [index]] }

proc scenario {} {
    begin text text
    repeat [between 4 12] { act insert end [pick alpha beta aaa 42][pick " " " " "\n"] }
    repeat [between 0 2] { act image create [index] -image dot -name picture[incr ::images] }
    foreach name {m1 m2 m3} {
        act mark set $name [pick 1.2 2.0 [index]]
        if {[chance 40]} { act mark gravity $name left }
    }
    act mark set insert 1.1
    act mark set current 1.0
    foreach index [list m1 m2 m3 [index]] { ask mark next $index; ask mark previous $index }
    askList dump -text -mark -image {*}[range]
    # Tk forgets what precedes the place where it resumes, so these patterns never resume at a possible match.
    askList search -all -regexp {*}[pick {} -backwards] -- [pick {\m[ab]\w*} {a\M} {\y4} {t.}] 1.0

    act tag configure hidden -elide 1
    act tag configure shown -elide 0
    repeat 2 { act tag add hidden {*}[range] }
    askList dump -text -tag 1.0 end
    if {[chance 40]} { act tag add shown {*}[range] }
    repeat 4 {
        askList count -chars -indices -lines -displaychars -displayindices [index] [index]
        ask index "[index] [pick + -] [between 1 6] [pick {any chars} {any indices} indices {display chars}]"
    }
    askList search -all -elide -- [pick alpha ta 42] 1.0 end
}
