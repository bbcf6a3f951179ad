# Times one job in real Tk, for reference: wish reference.tcl WORK SUBJECT SIZE. It prints milliseconds.
lassign $argv work subject size

proc line {index} { format "%07d amber birch cedar delta ember fjord grove heath inlet" $index }

proc lines {count} {
    for {set i 0} {$i < $count} {incr i} { lappend lines [line $i] }
    return $lines
}

# Returns the median time of a script and its frame. Asking for the pointer waits until the server has drawn.
proc timed {count script} {
    update
    for {set i 0} {$i < $count} {incr i} {
        set start [clock microseconds]
        uplevel #0 $script
        update idletasks
        winfo pointerx .
        lappend times [expr {([clock microseconds] - $start) / 1000.0}]
        update
    }
    lindex [lsort -real $times] [expr {$count / 2}]
}

proc any {} { expr {int(rand() * $::size)} }

# Makes the widget, and returns the script that loads it.
proc create {} {
    global size
    switch $::subject {
        text {
            text .w -wrap none -font {Courier -13}
            .w tag configure red -foreground red
            set ::input [join [lines $size] \n]
            return {.w insert end $input}
        }
        listbox {
            listbox .w
            set ::input [lines $size]
            return {.w insert end {*}$input}
        }
        grid {
            package require Tix
            tixGrid .w
            return {for {set y 0} {$y < $size} {incr y} { for {set x 0} {$x < 100} {incr x} { .w set $x $y -text $y:$x } }}
        }
        form {
            package require Tix
            frame .w
            for {set i 0} {$i < $size} {incr i} {
                lassign [list [expr {$i % 40 * 2}] [expr {$i / 40 * 4}]] x y
                tixForm [frame .w.c$i] -left %$x -right %[expr {$x + 2}] -top %$y -bottom %[expr {$y + 4}]
            }
        }
    }
}

proc measure {} {
    global size
    wm geometry . 900x600
    set load [create]
    place .w -width 900 -height 600
    switch $::work {
        LOAD { return [timed 1 $load] }
        APPEND { return [timed 1 {foreach each [split $input \n] { .w insert end $each\n }; .w see end}] }
        LONG_LINE {
            .w insert end [string range [string map {\n " "} $::input] 0 $size-1]
            .w mark set insert 1.[expr {$size / 2}]
            return [timed 3 {.w insert insert Z; .w see insert}]
        }
    }
    uplevel #0 $load
    switch $::work {
        KEY { .w mark set insert [expr {$size / 2}].10; timed 41 {.w insert insert Z; .w see insert} }
        JUMP { timed 41 {.w yview moveto [expr {double([any]) / $size}]} }
        TAG { timed 1 {for {set i 1} {$i <= $size} {incr i} { .w tag add red $i.0 $i.7 }} }
        SELECT_INSERT { timed 1 {.w selection set 0 end; .w insert 0 Z} }
        RESIZE { timed 11 {place .w -width [expr {700 + [any] % 200}] -height [expr {500 + [any] % 100}]} }
    }
}

if {[catch measure result]} {
    puts $result
    exit 1
}
puts $result
exit 0
