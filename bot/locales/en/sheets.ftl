## Commands

command-homework = See what is due, and go on with it
command-sheet = Set homework and see who has done it
command-sheet-set = Set a sheet from a pack, a file or topics
command-sheet-list = List the sheets
command-sheet-preview = See a sheet's exercises, and try them
command-sheet-show = See who is done, stuck or has not begun, or one student's work
command-sheet-gradebook = Export the marks as CSV
command-sheet-extend = Move the deadline, for one student or for everyone
command-sheet-close = Take no more work
command-sheet-remove = Remove a sheet that no student has begun
command-sheet-sheet = The sheet's name
command-sheet-student = One student
command-sheet-name = What students see, such as Week 2
command-sheet-due = The deadline, such as 2027-01-15 17:00 or friday
command-sheet-pack = A pack that was uploaded with /course
command-sheet-file = A pack for this sheet alone
command-sheet-topics = Topics to draw a mix from, with commas between
command-sheet-count = How many exercises a mix has (6)
command-sheet-level = The level of a mix
command-sheet-kind = The kind of exercise in a mix
command-sheet-opens = When students get it (now)
command-sheet-zone = The time zone, such as Amsterdam (that of the last sheet)
command-sheet-hints = Whether it gives hints (yes)
command-sheet-solutions = Whether it shows steps and solutions (no)
command-sheet-channel = The channel of the class (the whole server)

## For students

sheet-no-homework = No homework is set here. If your class has a channel of its own, ask there.
sheet-progress = **{ $name }**: { $done } of { $size } done{ $late ->
    [0] .
   *[other] , { $late } late.
    }
sheet-due = { $past ->
    [true] It was due { $due }. You can still do it, and it is marked late.
   *[false] Due { $due }.
    }
sheet-is-closed = Closed.
sheet-announcement = 📝 New homework: **{ $name }** has { $size ->
    [one] 1 exercise
   *[other] { $size } exercises
    }, and is due { $due }. `/homework` shows how far you are.
sheet-start = Start
sheet-next = Next exercise
sheet-next-of = Next: { $name }
sheet-place = 📝 **{ $name }**, exercise { $place } of { $size }
sheet-gone = That sheet is not open here. `/homework` shows what is.
sheet-takes-no-work = **{ $name }** is closed, and takes no more work.
sheet-ended-closed = **{ $name }** is closed, so this does not count towards it.
sheet-try-again = This exercise comes back for another try.
sheet-guarded = That is part of a homework sheet that is still open, for you or for a classmate. Work on it with `/homework`, or try something less like it here.
sheet-overruled = A TA has overruled my verdict on `{ $line }`. { $finished ->
    [true] This exercise now counts as finished.
   *[false] This exercise is not finished; `/homework` gives you another try while the sheet is open.
    }

## For staff

sheet-set = ✅ Set. I announce it in { $channel } when it opens.
sheet-set-unannounced = ✅ Set. With no `channel` and no daily challenge I have nowhere to announce it, so point the class to `/homework`.
sheet-heading = **{ $name }**: { $size ->
    [one] 1 exercise
   *[other] { $size } exercises
    }, from { $opens }, due { $due }.
sheet-settings = Hints are { $hints ->
    [true] on
   *[false] off
    } and solutions are { $solutions ->
    [true] on
   *[false] off
    }. I read its times in { $zone }. In holes and in a mix each student gets their own draw, and your tries count nowhere.
sheet-row = **{ $place }.** `{ $exercise }` ({ $note })
sheet-try = Try { $place }
sheet-none = There are no sheets yet. Set one with `/sheet set`.
sheet-unknown = Your class has no such sheet. `/sheet list` shows those that it has.
sheet-other-class = You are not a TA of that class. Name your own with `channel`.
sheet-needs-name = Give the sheet a name, such as `Week 2`.
sheet-name-taken = There is a sheet called **{ $name }** already. Choose another name.
sheet-too-many = A server can have { $most } sheets, of which { $unclosed } are not closed. Close or remove one first.
sheet-needs-zone = Tell me the course's time zone with `zone`, such as `Amsterdam` or `America/New_York`.
sheet-bad-time = I cannot read the time in `{ $option }`. Write it as `2027-01-15`, `2027-01-15 17:00` or `friday 17:00`.
sheet-due-too-early = The deadline must lie in the future, and after the sheet opens.
sheet-one-source = Give one of `pack`, `file` and `topics`. `count`, `level` and `kind` go with `topics`.
sheet-unknown-pack = I have no pack of that name for these students. Pick one of the suggestions, or attach it as `file`.
sheet-size = A sheet has 1 to { $most } exercises, and this would have { $size }.
sheet-too-few = I cannot find that many different exercises on `{ $topic }`. Lower `count`, or add topics.
sheet-unfillable = I cannot fill the holes in line { $line } of the pack so that it makes an exercise.
sheet-no-extension = An extension cannot end before the sheet's deadline, { $due }.
sheet-everyone = everyone
sheet-extended = ✅ For { $who }, **{ $name }** is now due { $due }. Work from before then counts as on time.
sheet-moved = 📝 The deadline of **{ $name }** has moved. It is now due { $due }.
sheet-move-told = { $is_told ->
    [true] I have passed that on.
   *[false] I could not pass that on, so please do. `/homework` shows it too.
    }
sheet-close-question = Close **{ $name }**? Its last deadline, with extensions, is { $due }. After closing no work counts, and students can trace its exercises. It cannot be undone.
sheet-close-button = Close it
sheet-has-work = A student has begun this sheet, so it stays. `/sheet close` ends it.
sheet-removed = Removed **{ $name }**.
sheet-mark = { $mark ->
    [done] done
    [late] done late
    [stuck] stuck
    [begun] begun
   *[other] not begun
    }
sheet-group = **{ $count } { $mark }**
sheet-by-exercise = Finished, by exercise: { $counts }. I know only the students who have begun some exercise with me; `/sheet gradebook` names them all.
sheet-gradebook = The gradebook of **{ $name }**. A mark shows that right lines came from that account, not who worked them out: anyone can run Stepwise at home.{ $nameless ->
    [0] {""}
   *[other] {" "}Discord gave no name for { $nameless } of the students, who may have left.
    }
